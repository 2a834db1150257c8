package dev.roime.benchmarks.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

final class Jmh {
    private Jmh() {}

    /** Runs a class's benchmarks and gives each score by its method's name. */
    static Function<String, Double> run(Class<?> benchmarks) throws RunnerException {
        Map<String, Double> scores = new HashMap<>();
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(benchmarks.getName())
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            Result<?> result = run.getPrimaryResult();
            scores.put(result.getLabel(), result.getScore());
        }
        return name -> Objects.requireNonNull(scores.get(name), name);
    }
}
