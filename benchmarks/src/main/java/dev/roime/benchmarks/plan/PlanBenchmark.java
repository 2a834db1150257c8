package dev.roime.benchmarks.plan;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.function.Function;

/** A million items under each objective, against DuckDB's time for MaxROIME. The argument is the number of rounds. */
public final class PlanBenchmark {
    private static final int ITEMS = 1_000_000;
    private static final String DUCK_DB = "DuckDB, MaxROIME";
    private static final String MAX_ROIME = "plan, MaxROIME";
    private static final String MAX_PROFIT = "plan, MaxProfit";

    private PlanBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, SQLException {
        try (Scratch scratch = new Scratch()) {
            Path catalog = scratch.file("catalog.csv");
            Path theirs = scratch.file("duckdb.csv");
            Path ours = scratch.file("roime.csv");
            MadeUpCatalog.write(catalog, ITEMS);
            Function<String, Double> seconds = new Race()
                    .add(DUCK_DB, DuckDb.process(catalog, theirs))
                    .add(MAX_ROIME, plan(catalog, "roime", ours))
                    .add(MAX_PROFIT, plan(catalog, "profit", scratch.file("profit.csv")))
                    .run(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 7);
            System.out.printf(
                    Locale.ROOT, "Both give the same figures, to %.1e.%n", DuckDb.difference(ours, theirs, ITEMS));
            Race.report("MaxROIME / DuckDB", seconds.apply(MAX_ROIME) / seconds.apply(DUCK_DB), "at most 0.8");
            Race.report("MaxProfit / DuckDB", seconds.apply(MAX_PROFIT) / seconds.apply(DUCK_DB), "at most 1.1");
        }
    }

    static ProcessBuilder plan(Path catalog, String objective, Path result) {
        return Race.roime("plan", catalog.toString(), "--objective", objective, "-o", result.toString());
    }
}
