package dev.roime.bootstrap;

import dev.roime.application.advice.AdviceService;
import dev.roime.application.advice.AdviseShop;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.application.solve.SolveItem;
import dev.roime.application.solve.SolveService;
import dev.roime.cli.host.Terminal;
import dev.roime.rest.server.RoimeServer;
import dev.roime.rest.server.ServerSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Runs typical commands on files in the working folder. The launcher archives the classes that this loads. */
public final class TrainingRun {
    private static final String ITEM = " --unit-cost 20 --order-cost 1000 --holding-cost 15 --demand-scale 6000"
            + " --price-sensitivity 0.1 --stock-elasticity 0.3";
    private static final String CATALOG =
            "sku,period,max_stock,pack_size,unit_cost\nplain,week,,,\nlimited,week,120,12,\nloss,week,,,90\n";
    private static final String PRODUCTS =
            "sku,name,category,price,cost\n0,Tea,Drinks,4.99,3\n1,Coffee,Drinks,4.99,3\n";
    private static final String SHOP = " @orders.csv --products @products.csv";
    private static final int DAYS = 200;

    /** An at sign marks a file's name. */
    private static final List<String> CALLS = List.of(
            "solve --explain" + ITEM,
            "solve --format json" + ITEM,
            "solve --format csv --period month --max-stock 120 --price-ending 0.99" + ITEM,
            "evaluate --price 35 --order-level 500" + ITEM,
            "plan @catalog.csv --objective both" + ITEM,
            "plan @catalog.csv -o @plan.csv" + ITEM,
            "sales" + SHOP,
            "fit" + SHOP,
            "backtest" + SHOP,
            "advise --order-cost 20 --lead-time 7days" + SHOP,
            "advise --order-cost 20 -o @advice.xlsx" + SHOP,
            "export @advice.xlsx --to plain -o @changes",
            "simulate --periods 10" + ITEM,
            "--help");

    private static final List<String> CLIENT_CALLS =
            List.of("solve" + ITEM, "plan @catalog.csv -o @plan.csv" + ITEM, "advise --order-cost 20" + SHOP);

    private TrainingRun() {}

    /** With the argument {@code client}, the calls are those of a client. */
    public static void main(String[] arguments) throws IOException {
        failures(List.of(arguments).contains("client"), Path.of(""));
        // Last, because it ends the process.
        Main.main(new String[] {"--version"});
    }

    /** Makes every call, and returns those that did not succeed. A client calls a server that is the run's own. */
    static List<String> failures(boolean client, Path folder) throws IOException {
        Files.writeString(folder.resolve("catalog.csv"), CATALOG);
        Files.writeString(folder.resolve("products.csv"), PRODUCTS);
        Files.writeString(folder.resolve("orders.csv"), orders());
        if (!client) {
            return failures(CALLS, folder, Map.of());
        }
        String token = UUID.randomUUID().toString();
        Map<Class<?>, ?> useCases = Map.of(
                SolveItem.class,
                new SolveService(),
                PlanCatalog.class,
                new PlanService(),
                AdviseShop.class,
                new AdviceService());
        try (RoimeServer server = RoimeServer.start(useCases, new ServerSettings("127.0.0.1", 0, Optional.of(token)))) {
            return failures(
                    CLIENT_CALLS,
                    folder,
                    Map.of("ROIME_SERVER", server.address().toString(), "ROIME_TOKEN", token));
        }
    }

    private static List<String> failures(List<String> calls, Path folder, Map<String, String> environment) {
        return calls.stream()
                .filter(call -> !succeeds(call, folder, environment))
                .toList();
    }

    private static boolean succeeds(String call, Path folder, Map<String, String> environment) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        String[] words = Arrays.stream(call.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Main.run(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, environment, false), words) == 0;
    }

    /** Two items, whose price alternates every four weeks. */
    private static String orders() {
        StringBuilder lines = new StringBuilder("order,date,sku,quantity,price\n");
        for (int line = 0; line < 4 * DAYS; line++) {
            int day = line / 4;
            boolean dear = day / 28 % 2 == 1;
            lines.append(line + "," + LocalDate.of(2025, 1, 6).plusDays(day) + "," + line % 2 + ","
                    + ((dear ? 2 : 3) + line % 3) + (dear ? ",4.99\n" : ",4.49\n"));
        }
        return lines.toString();
    }
}
