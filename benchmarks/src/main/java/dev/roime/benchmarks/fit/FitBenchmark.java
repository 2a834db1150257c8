package dev.roime.benchmarks.fit;

import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * A history of about 100,000 rows against ten copies of it, in a 512 MB heap. The history is made up, unless the
 * argument names a CSV file with the columns sku (first), store, week, price, units, deal and feat.
 */
public final class FitBenchmark {
    private static final String ONCE = "fit, the history, -Xmx512m";
    private static final String TENFOLD = "fit, ten times the history, -Xmx512m";

    private FitBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> lines = arguments.length > 0 ? Files.readAllLines(Path.of(arguments[0])) : madeUpHistory();
        System.out.printf(Locale.ROOT, "The history has %,d rows.%n", lines.size() - 1);
        try (Scratch scratch = new Scratch()) {
            Function<String, Double> seconds = new Race()
                    .add(ONCE, fit(scratch, lines, 1))
                    .add(TENFOLD, fit(scratch, lines, 10))
                    .run(5);
            Race.report("Ten times / once", seconds.apply(TENFOLD) / seconds.apply(ONCE), "at most 12");
        }
    }

    private static ProcessBuilder fit(Scratch scratch, List<String> lines, int copies) throws IOException {
        Path history = scratch.file("sales-" + copies + ".csv");
        try (Writer out = Files.newBufferedWriter(history)) {
            out.write(lines.get(0) + "\n");
            for (int copy = 0; copy < copies; copy++) {
                for (String line : lines.subList(1, lines.size())) {
                    out.write(copy + "-" + line + "\n");
                }
            }
        }
        ProcessBuilder process = Race.roime("fit", history.toString(), "--by", "sku,store", "--control", "deal,feat");
        process.environment().put("JAVA_OPTS", "-Xmx512m");
        return process;
    }

    /** Eleven brands in 83 stores over 116 weeks. */
    private static List<String> madeUpHistory() {
        SplittableRandom random = new SplittableRandom(2021);
        List<String> lines = new ArrayList<>(List.of("sku,store,week,price,units,deal,feat"));
        for (int item = 0; item < 11 * 83; item++) {
            double scale = random.nextDouble(300, 3000);
            double sensitivity = random.nextDouble(0.4, 1.4);
            for (int week = 1; week <= 116; week++) {
                int deal = random.nextInt(3) / 2;
                int feature = random.nextInt(6) / 5;
                double price = random.nextInt(200, 400) / 100.0;
                double effects = -sensitivity * price + 0.2 * deal + 0.6 * feature + random.nextGaussian(0, 0.3);
                lines.add(item % 11 + "," + item / 11 + "," + week + "," + price + ","
                        + Math.round(scale * Math.exp(effects)) + "," + deal + "," + feature);
            }
        }
        return lines;
    }
}
