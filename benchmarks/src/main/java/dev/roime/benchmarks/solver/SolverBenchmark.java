package dev.roime.benchmarks.solver;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.benchmarks.Race;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/** The time to solve one item, over the same few hundred profitable items. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class SolverBenchmark {
    private static final int ITEMS = 256;

    private final List<Item> plain = MadeUpCatalog.items(2 * ITEMS).stream()
            .filter(item -> Objective.maxProfit().optimize(item).optimum().isPresent())
            .limit(ITEMS)
            .toList();
    private final List<Item> limited = limited(6, 0.1);
    private final List<Item> finelyLimited = limited(0.001, 0.00001);
    private int next;

    public static void main(String[] arguments) throws RunnerException {
        long agreeing = new SolverBenchmark()
                .plain.stream().filter(SolverBenchmark::bobyqaAgrees).count();
        Function<String, Double> time = Jmh.run(SolverBenchmark.class);
        System.out.println(
                "BOBYQA is within 1e-7 of MaxProfit, and never above it, on " + agreeing + " of " + ITEMS + " items.");
        Race.report("BOBYQA / MaxProfit", time.apply("bobyqa") / time.apply("maxProfit"), "at least 150");
        Race.report(
                "limited MaxProfit / plain MaxProfit",
                time.apply("limitedMaxProfit") / time.apply("maxProfit"),
                "at most 40");
        Race.report(
                "limited MaxROIME / plain MaxProfit",
                time.apply("limitedMaxRoime") / time.apply("maxProfit"),
                "at most 40");
        Race.report(
                "thousands of times finer steps / usual steps",
                time.apply("finelyLimitedMaxProfit") / time.apply("limitedMaxProfit"),
                "about 1");
    }

    @Benchmark
    public Outcome maxRoime() {
        return Objective.maxRoime().optimize(next(plain));
    }

    @Benchmark
    public Outcome maxProfit() {
        return Objective.maxProfit().optimize(next(plain));
    }

    @Benchmark
    public double bobyqa() {
        return Bobyqa.maxProfit(next(plain));
    }

    @Benchmark
    public Outcome limitedMaxRoime() {
        return Objective.maxRoime().optimize(next(limited));
    }

    @Benchmark
    public Outcome limitedMaxProfit() {
        return Objective.maxProfit().optimize(next(limited));
    }

    @Benchmark
    public Outcome finelyLimitedMaxProfit() {
        return Objective.maxProfit().optimize(next(finelyLimited));
    }

    private Item next(List<Item> items) {
        next = (next + 1) % ITEMS;
        return items.get(next);
    }

    /** Shelves from a third of the best order level to half as much again, so that some hold it back and some do not. */
    private List<Item> limited(double pack, double priceStep) {
        SplittableRandom random = new SplittableRandom(1);
        return plain.stream()
                .map(item -> item.toBuilder()
                        .limit(Limit.maxStock(Math.ceil(random.nextDouble(0.33, 1.5)
                                * bestProfit(item).policy().orderLevel())))
                        .limit(Limit.packSize(pack))
                        .limit(Limit.priceEnding(0.09, priceStep))
                        .build())
                .toList();
    }

    private static boolean bobyqaAgrees(Item item) {
        double ratio = Bobyqa.maxProfit(item) / bestProfit(item).profitRate();
        if (ratio > 1 + 1e-9) {
            throw new IllegalStateException("BOBYQA beats MaxProfit on " + item);
        }
        return ratio > 1 - 1e-7;
    }

    private static Evaluation bestProfit(Item item) {
        return Objective.maxProfit().optimize(item).optimum().orElseThrow();
    }
}
