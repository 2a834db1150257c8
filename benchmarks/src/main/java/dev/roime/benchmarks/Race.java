package dev.roime.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Times whole processes in turns, so that a passing load on the machine slows all of them alike. */
public final class Race {
    private final Map<String, ProcessBuilder> runners = new LinkedHashMap<>();

    /** The built product's launcher with these arguments, away from any server or store of the user's. Benchmarks run in the project's root. */
    public static ProcessBuilder roime(String... arguments) {
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(Stream.of("sh", "bootstrap/target/roime/bin/roime"), Stream.of(arguments))
                        .toList());
        process.environment().keySet().removeIf(name -> name.startsWith("ROIME_"));
        return process;
    }

    /** This JVM's own {@code java} with these arguments. */
    public static ProcessBuilder java(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                Stream.concat(Stream.of(java), Stream.of(arguments)).toList());
    }

    /** Runs a process to its end and gives the seconds that it took. It must succeed. */
    public static double seconds(ProcessBuilder process) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("roime-benchmark", ".log");
        try {
            process.redirectOutput(Redirect.DISCARD).redirectError(errors.toFile());
            long start = System.nanoTime();
            int status = process.start().waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != 0) {
                throw new IOException(process.command() + " ended with " + status + ": " + Files.readString(errors));
            }
            return seconds;
        } finally {
            Files.delete(errors);
        }
    }

    /** Prints a measured ratio beside its target. */
    public static void report(String measure, double ratio, String target) {
        System.out.printf(Locale.ROOT, "%-52s %9.2f   target: %s%n", measure, ratio, target);
    }

    public Race add(String name, ProcessBuilder process) {
        runners.put(name, process);
        return this;
    }

    /** Prints and gives each runner's median seconds, after one round that only warms the caches. */
    public Function<String, Double> run(int rounds) throws IOException, InterruptedException {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round <= rounds; round++) {
            for (Map.Entry<String, ProcessBuilder> runner : runners.entrySet()) {
                double seconds = seconds(runner.getValue());
                if (round > 0) {
                    times.computeIfAbsent(runner.getKey(), name -> new ArrayList<>())
                            .add(seconds);
                }
            }
        }
        Map<String, Double> medians = new HashMap<>();
        times.forEach((name, seconds) -> {
            Collections.sort(seconds);
            medians.put(name, seconds.get(rounds / 2));
            System.out.printf(
                    Locale.ROOT,
                    "%-52s %9.3f s (%.3f to %.3f)%n",
                    name,
                    seconds.get(rounds / 2),
                    seconds.get(0),
                    seconds.get(rounds - 1));
        });
        return name -> Objects.requireNonNull(medians.get(name), name);
    }
}
