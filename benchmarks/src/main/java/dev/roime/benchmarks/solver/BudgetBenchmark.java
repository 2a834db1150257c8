package dev.roime.benchmarks.solver;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.benchmarks.Race;
import dev.roime.domain.budget.Allocation;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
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

/** Sharing a budget over 100,000 items against solving each once, in memory and on every core. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class BudgetBenchmark {
    private final List<Item> items = MadeUpCatalog.items(100_000);
    private final double fullExpense = plainPass().stream()
            .flatMap(outcome -> outcome.optimum().stream())
            .mapToDouble(Evaluation::expenseRate)
            .sum();

    public static void main(String[] arguments) throws RunnerException {
        Function<String, Double> time = Jmh.run(BudgetBenchmark.class);
        Race.report("half the money / plain pass", time.apply("halfTheMoney") / time.apply("plainPass"), "at most 25");
        Race.report("1% of the money / plain pass", time.apply("littleMoney") / time.apply("plainPass"), "at most 25");
    }

    @Benchmark
    public final List<Outcome> plainPass() {
        return items.parallelStream().map(Objective.maxProfit()::optimize).toList();
    }

    @Benchmark
    public Allocation halfTheMoney() {
        return Allocation.of(items, Budget.of(fullExpense / 2));
    }

    @Benchmark
    public Allocation littleMoney() {
        return Allocation.of(items, Budget.of(fullExpense / 100));
    }
}
