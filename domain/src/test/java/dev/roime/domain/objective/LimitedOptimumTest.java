package dev.roime.domain.objective;

import static dev.roime.domain.Closeness.assertSameFigures;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.domain.BruteForce;
import dev.roime.domain.Items;
import dev.roime.domain.Seeds;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.search.Finding;
import dev.roime.domain.internal.search.GeneralSolver;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LimitedOptimumTest {
    private static final Map<Objective, ToDoubleFunction<Evaluation>> GOALS =
            Map.of(Objective.maxRoime(), Evaluation::roime, Objective.maxProfit(), Evaluation::profitRate);

    @Property(seed = "1", tries = 300)
    void theGeneralSolverAgreesWithTheExactOnesOnPlainItems(@ForAll(supplier = Seeds.class) long seed) {
        Item item = seed % 2 == 0 ? Items.plain(seed) : Items.taxed(Items.plain(seed), seed);
        Map.of(Criterion.RETURN, Objective.maxRoime(), Criterion.profitOver(0), Objective.maxProfit())
                .forEach((criterion, objective) -> objective
                        .optimize(item)
                        .evaluation()
                        .ifPresent(exact -> {
                            Finding found =
                                    GeneralSolver.solve(item, Regions.of(item, List.of()), criterion, Optional.empty());
                            assertSameFigures(found.evaluation().orElseThrow(), exact, 1e-6);
                        }));
    }

    @Property(seed = "2", tries = 200)
    void anAnswerRespectsEveryLimitAndIsNoWorseThanBruteForce(@ForAll(supplier = Seeds.class) long seed) {
        Item item = seed % 3 == 0 ? Items.taxed(Items.limited(seed), seed) : Items.limited(seed);
        double usualLot = Objective.maxRoime()
                .optimize(Items.plain(seed))
                .evaluation()
                .orElseThrow()
                .policy()
                .lotSize();

        GOALS.forEach((objective, goal) -> {
            Outcome outcome = objective.optimize(item);
            Optional<Evaluation> rival = BruteForce.best(item, goal, usualLot);

            assertThat(outcome.status()).isNotIn(Status.INVALID, Status.EXCLUDED);
            outcome.evaluation().ifPresent(best -> {
                double value = goal.applyAsDouble(best);
                assertThat(Regions.of(item).allows(best, 0)).isTrue();
                assertThat(InventoryCycle.of(item, best.policy()).brokenLimits())
                        .isEmpty();
                rival.ifPresent(other ->
                        assertThat(goal.applyAsDouble(other)).isLessThanOrEqualTo(value + 1e-9 * Math.abs(value)));
            });
            rival.ifPresent(other -> {
                assertThat(outcome.status()).isNotEqualTo(Status.INFEASIBLE);
                assertThat(outcome.status() == Status.UNPROFITABLE && other.roime() > 0)
                        .isFalse();
            });
        });
    }

    @Property(seed = "3", tries = 200)
    void tighteningALimitNeverImprovesTheObjective(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.limited(seed);

        GOALS.forEach((objective, goal) -> objective.optimize(item).optimum().ifPresent(best -> {
            Policy policy = best.policy();
            double value = goal.applyAsDouble(best);
            for (Limit tighter : List.of(
                    Limit.maxPrice(0.95 * policy.price()),
                    Limit.minPrice(1.05 * policy.price()),
                    Limit.maxStock(0.9 * policy.orderLevel()),
                    Limit.minStock(policy.reorderPoint() + 0.05 * policy.lotSize()),
                    Limit.minOrder(1.1 * policy.lotSize()),
                    Limit.maxCycle(0.9 * best.cycleTime()),
                    Limit.maxExpense(0.9 * best.expenseRate()))) {
                objective
                        .optimize(item.toBuilder().limit(tighter).build())
                        .optimum()
                        .ifPresent(
                                held -> assertThat(goal.applyAsDouble(held)).isLessThanOrEqualTo(value * (1 + 1e-10)));
            }
        }));
    }

    @Property(seed = "5", tries = 400)
    void aLimitIsNamedIfTheAnswerIsBetterWithoutIt(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.limited(seed);

        GOALS.forEach((objective, goal) -> {
            Outcome outcome = objective.optimize(item);
            outcome.optimum().ifPresent(best -> {
                for (Limit limit : item.limits()) {
                    Region own = Regions.of(item, List.of(limit));
                    double gain = objective
                            .optimize(Solver.without(item, limit).orElseThrow())
                            .optimum()
                            .map(freer -> goal.applyAsDouble(freer) / goal.applyAsDouble(best) - 1)
                            .orElse(1.0);
                    if (!own.hasSteps() && own.slack(best) > 1e-8 && (gain < 1e-10 || gain > 1e-6)) {
                        assertThat(outcome.binding().contains(limit.name()))
                                .as(limit.name())
                                .isEqualTo(gain > 1e-6);
                    }
                }
            });
        });
    }

    @Property(seed = "4", tries = 200)
    void noFiniteInputBreaksTheGeneralSolver(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.extremeWithLimits(seed);

        for (Objective objective : GOALS.keySet()) {
            Outcome outcome = objective.optimize(item);

            assertThat(outcome.message()).doesNotContain("NaN", "Infinity");
            outcome.evaluation()
                    .ifPresent(best -> assertThat(
                                    InventoryCycle.of(item, best.policy()).brokenLimits())
                            .isEmpty());
        }
    }
}
