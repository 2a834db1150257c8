package dev.roime.benchmarks.fit;

import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;

/**
 * Both methods on a history, and on ten copies of it. The history is made up, unless the arguments name a CSV file, which
 * may be gzipped and has sku (first) and store, and then its controls.
 */
public final class FitBenchmark {
    private static final String SEPARATE = "separate, the history";
    private static final String SEPARATE_TENFOLD = "separate, ten times the history";
    private static final String POOLED = "pooled, the history";
    private static final String POOLED_TENFOLD = "pooled, ten times the history";

    private FitBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> lines = arguments.length > 0 ? lines(arguments[0]) : madeUpHistory();
        String controls = arguments.length > 1 ? arguments[1] : "deal,feat";
        System.out.printf(Locale.ROOT, "The history has %,d rows. The heap is 1 GB.%n", lines.size() - 1);
        try (Scratch scratch = new Scratch()) {
            Path once = write(scratch, lines, 1);
            Path tenfold = write(scratch, lines, 10);
            Function<String, Double> seconds = new Race()
                    .add(SEPARATE, fit(once, controls, "separate"))
                    .add(SEPARATE_TENFOLD, fit(tenfold, controls, "separate"))
                    .add(POOLED, fit(once, controls, "pooled"))
                    .add(POOLED_TENFOLD, fit(tenfold, controls, "pooled"))
                    .run(3);
            Race.report("Pooled / separate", seconds.apply(POOLED) / seconds.apply(SEPARATE), "at most 3");
            Race.report(
                    "Separate, ten times / once",
                    seconds.apply(SEPARATE_TENFOLD) / seconds.apply(SEPARATE),
                    "at most 12");
            Race.report(
                    "Pooled, ten times / once", seconds.apply(POOLED_TENFOLD) / seconds.apply(POOLED), "at most 12");
        }
    }

    private static List<String> lines(String file) throws IOException {
        try (InputStream bytes = Files.newInputStream(Path.of(file));
                InputStream text = file.endsWith(".gz") ? new GZIPInputStream(bytes) : bytes) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
    }

    private static Path write(Scratch scratch, List<String> lines, int copies) throws IOException {
        Path history = scratch.file("sales-" + copies + ".csv");
        try (Writer out = Files.newBufferedWriter(history)) {
            out.write(lines.get(0) + "\n");
            for (int copy = 0; copy < copies; copy++) {
                for (String line : lines.subList(1, lines.size())) {
                    out.write(copy + "-" + line + "\n");
                }
            }
        }
        return history;
    }

    private static ProcessBuilder fit(Path history, String controls, String method) {
        ProcessBuilder process =
                Race.roime("fit", history.toString(), "--by", "sku,store", "--control", controls, "--method", method);
        process.environment().put("JAVA_OPTS", "-Xmx1g");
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
