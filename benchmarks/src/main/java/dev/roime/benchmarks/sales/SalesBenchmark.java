package dev.roime.benchmarks.sales;

import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import dev.roime.benchmarks.advice.MadeUpShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Twenty million order lines against two million, of the same 5,000 items and 104 weeks, in a 512 MB heap. It needs 1 GB
 * of disk. The argument is the number of rounds.
 */
public final class SalesBenchmark {
    private static final int ITEMS = 5000;
    private static final int WEEKS = 104;
    private static final String SHORT = "sales, two million lines, -Xmx512m";
    private static final String LONG = "sales, twenty million lines, -Xmx512m";

    private SalesBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            // Lines are proportional to the items' usual sales, so one small shop gives the scale.
            double salesPerLine = 1.0 / lines(orders(scratch.file("scale.csv"), 1));
            Function<String, Double> seconds = new Race()
                    .add(SHORT, sales(orders(scratch.file("short.csv"), 2e6 * salesPerLine), scratch))
                    .add(LONG, sales(orders(scratch.file("long.csv"), 2e7 * salesPerLine), scratch))
                    .run(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3);
            Race.report("Twenty million / two million", seconds.apply(LONG) / seconds.apply(SHORT), "at most 12");
        }
    }

    private static Path orders(Path file, double usualSales) throws IOException {
        return MadeUpShop.of(1, ITEMS, WEEKS, usualSales, 0).writeOrders(file);
    }

    private static long lines(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.count() - 1;
        }
    }

    private static ProcessBuilder sales(Path orders, Scratch scratch) throws IOException {
        System.out.printf(Locale.ROOT, "%s has %,d lines%n", orders.getFileName(), lines(orders));
        ProcessBuilder process = Race.roime(
                "sales", orders.toString(), "-o", scratch.file("history.csv").toString());
        process.environment().put("JAVA_OPTS", "-Xmx512m");
        return process;
    }
}
