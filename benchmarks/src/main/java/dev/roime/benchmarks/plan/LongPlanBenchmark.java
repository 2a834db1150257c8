package dev.roime.benchmarks.plan;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** Ten million items against one million, in a 256 MB heap. It needs 5 GB of disk. The argument is the number of rounds. */
public final class LongPlanBenchmark {
    private static final String SHORT = "plan, a million rows, -Xmx256m";
    private static final String LONG = "plan, ten million rows, -Xmx256m";

    private LongPlanBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            Function<String, Double> seconds = new Race()
                    .add(SHORT, plan(scratch, 1_000_000))
                    .add(LONG, plan(scratch, 10_000_000))
                    .run(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3);
            Race.report("Ten million / one million", seconds.apply(LONG) / seconds.apply(SHORT), "at most 11");
        }
    }

    private static ProcessBuilder plan(Scratch scratch, int items) throws IOException {
        Path catalog = scratch.file("catalog-" + items + ".csv");
        MadeUpCatalog.write(catalog, items);
        ProcessBuilder process = PlanBenchmark.plan(catalog, "roime", scratch.file("plan-" + items + ".csv"));
        process.environment().put("JAVA_OPTS", "-Xmx256m");
        return process;
    }
}
