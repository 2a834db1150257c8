package dev.roime.bootstrap;

import dev.roime.cli.host.Terminal;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Runs typical commands and discards their output. The launcher archives the classes that this loads. */
public final class TrainingRun {
    private static final String ITEM = " --unit-cost 20 --order-cost 1000 --holding-cost 15 --demand-scale 6000"
            + " --price-sensitivity 0.1 --stock-elasticity 0.3";
    private static final String CATALOG = "sku,period,max_stock,pack_size\nplain,week,,\nlimited,week,120,12\n";

    static final List<String> CALLS = List.of(
            "solve --explain" + ITEM,
            "solve --format json" + ITEM,
            "solve --format csv --period month --max-stock 120 --price-ending 0.99" + ITEM,
            "evaluate --price 35 --order-level 500" + ITEM,
            "plan - --objective both" + ITEM,
            "plan - --format csv" + ITEM,
            "--help");

    private TrainingRun() {}

    public static void main(String[] arguments) {
        CALLS.forEach(TrainingRun::run);
        // Last, because it ends the process.
        Main.main(new String[] {"--version"});
    }

    static int run(String call) {
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(CATALOG.getBytes(StandardCharsets.UTF_8)),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                Map.of(),
                false);
        return Main.run(terminal, call.split(" ", -1));
    }
}
