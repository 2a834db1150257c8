package dev.roime.benchmarks.solver;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.benchmarks.Race;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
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

/** The time to solve one item under random demand, for the most profit, against a plain item under steady demand. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class RandomDemandBenchmark {
    private static final int ITEMS = 256;
    private static final double MARKUP = 1.75;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Item> plain = profitable(MadeUpCatalog.items(2 * ITEMS).stream());
    private final List<Item> slow = profitable(Stream.generate(() -> selling(spread(1, 10))));
    private final List<Item> fast = profitable(Stream.generate(() -> selling(10_000)));
    private final List<Item> advised = profitable(Stream.generate(() -> asAdvised(spread(1, 100))));
    private int next;

    public static void main(String[] arguments) throws RunnerException {
        Function<String, Double> time = Jmh.run(RandomDemandBenchmark.class);
        Race.report("1 to 10 a period / plain", time.apply("slowSeller") / time.apply("plainItem"), "at most 500");
        Race.report("10,000 a period / plain", time.apply("fastSeller") / time.apply("plainItem"), "at most 500");
        Race.report("as advised / plain", time.apply("advisedItem") / time.apply("plainItem"), "none");
    }

    @Benchmark
    public Outcome plainItem() {
        return solveNext(plain);
    }

    @Benchmark
    public Outcome slowSeller() {
        return solveNext(slow);
    }

    @Benchmark
    public Outcome fastSeller() {
        return solveNext(fast);
    }

    @Benchmark
    public Outcome advisedItem() {
        return solveNext(advised);
    }

    private Outcome solveNext(List<Item> items) {
        next = (next + 1) % ITEMS;
        return Objective.maxProfit().optimize(items.get(next));
    }

    private static List<Item> profitable(Stream<Item> items) {
        return items.filter(
                        item -> Objective.maxProfit().optimize(item).optimum().isPresent())
                .limit(ITEMS)
                .toList();
    }

    /** Poisson demand and no limits. Every second item sells more from a fuller shelf. */
    private Item selling(double sales) {
        double cost = spread(4, 40);
        double price = MARKUP * cost;
        double beta = random.nextBoolean() ? 0 : random.nextDouble(0.05, 0.25);
        return Item.builder()
                .unitCost(cost)
                .orderCost(cost * spread(0.4, 3))
                .holdingCost(cost * spread(0.007, 0.035))
                .leadTime(spread(0.5, 2))
                .demand(Demand.exponential(1, random.nextDouble(1.8, 3) / price, beta)
                        .through(price, Math.max(5, sales), sales))
                .randomDemand(RandomDemand.poisson())
                .build();
    }

    /** With lumps, an error in the rate, and a shop's limits. */
    private Item asAdvised(double sales) {
        Item item = selling(sales);
        return item.toBuilder()
                .randomDemand(RandomDemand.poisson().withLumps(spread(1, 2), 1).withRateError(spread(0.05, 0.3)))
                .limit(Limit.maxPriceChange(MARKUP * item.unitCost(), 0.15))
                .limit(Limit.priceEnding(0.09, 0.1))
                .limit(Limit.packSize(6))
                .limit(Limit.maxStock(Math.ceil(12 + sales * spread(3, 10))))
                .limit(Limit.minAvailability(0.95))
                .build();
    }

    private double spread(double from, double to) {
        return Math.exp(random.nextDouble(Math.log(from), Math.log(to)));
    }
}
