package dev.roime.domain.objective;

import static dev.roime.domain.Closeness.assertSameFigures;
import static dev.roime.domain.Closeness.share;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.domain.Items;
import dev.roime.domain.Seeds;
import dev.roime.domain.analysis.PaperConstants;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExactOptimumTest {
    @Property(seed = "1", tries = 300)
    void noNearbyPolicyBeatsAnOptimum(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.plain(seed);
        Map<Objective, ToDoubleFunction<Evaluation>> goals = Map.of(
                Objective.maxRoime(), Evaluation::roime,
                Objective.maxProfit(), Evaluation::profitRate,
                Objective.hurdleRate(0.1), figures -> figures.profitRate() - 0.1 * figures.expenseRate());
        goals.forEach((objective, goal) -> objective.optimize(item).evaluation().ifPresent(best -> {
            SplittableRandom moves = new SplittableRandom(seed);
            Policy at = best.policy();
            for (double radius = 0.3; radius > 1e-5; radius *= 0.8) {
                Policy near = Policy.ofLot(
                        at.price() * Math.exp(radius * moves.nextGaussian()),
                        at.lotSize() * Math.exp(radius * moves.nextGaussian()),
                        Math.max(0, at.reorderPoint() + at.orderLevel() * radius * moves.nextGaussian()));
                double value = goal.applyAsDouble(best);
                InventoryCycle.of(item, near)
                        .evaluation()
                        .ifPresent(other -> assertThat(goal.applyAsDouble(other))
                                .isLessThanOrEqualTo(value + 1e-11 * Math.abs(value)));
            }
        }));
    }

    @Property(seed = "2")
    void eachObjectiveWinsOnItsOwnMeasure(@ForAll(supplier = Seeds.class) long seed) {
        Outcome thrifty = Objective.maxRoime().optimize(Items.plain(seed));
        Outcome greedy = Objective.maxProfit().optimize(Items.plain(seed));

        assertThat(thrifty.status() == Status.UNPROFITABLE).isEqualTo(greedy.status() == Status.UNPROFITABLE);
        greedy.optimum().ifPresent(mostProfit -> {
            assertThat(thrifty.optimum().orElseThrow().roime()).isGreaterThanOrEqualTo(mostProfit.roime());
            assertThat(thrifty.optimum().orElseThrow().profitRate()).isLessThanOrEqualTo(mostProfit.profitRate());
        });
    }

    @Property(seed = "3", tries = 300)
    void aChangeOfCurrencyOrTimeUnitChangesNothingElse(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.plain(seed);
        SplittableRandom random = new SplittableRandom(seed);
        double money = Items.spread(random, 1e-4, 1e4);
        double time = Items.spread(random, 1e-3, 1e3);
        Demand demand = item.demand();
        Item restated = Item.builder()
                .unitCost(item.unitCost() * money)
                .orderCost(item.orderCost() * money)
                .holdingCost(item.holdingCost() * money * time)
                .demand(Demand.exponential(
                        demand.scale() * time, demand.priceSensitivity() / money, demand.stockElasticity()))
                .build();

        for (Objective objective : List.of(Objective.maxRoime(), Objective.maxProfit())) {
            Outcome after = objective.optimize(restated);
            assertThat(after.status()).isEqualTo(objective.optimize(item).status());
            objective
                    .optimize(item)
                    .evaluation()
                    .ifPresent(before -> assertSameFigures(
                            after.evaluation().orElseThrow(),
                            Evaluation.of(figure -> before.get(figure)
                                    * switch (figure) {
                                        case PRICE, INVENTORY_COST_PER_UNIT -> money;
                                        case EXPENSE_RATE, PROFIT_RATE -> money * time;
                                        case CYCLE_TIME -> 1 / time;
                                        default -> 1;
                                    }),
                            1e-9));
        }
    }

    @Property(seed = "4", tries = 300)
    void thePapersAlgorithm1FindsTheSameB(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.plain(seed);
        PaperConstants constants = PaperConstants.of(item).orElseThrow();
        double c = item.unitCost();

        double x = 1;
        for (int step = 0; step < 200; step++) {
            x = 1 + c * x / (c + constants.a() * Math.exp(x));
        }

        assertThat(constants.b()).isCloseTo(x, share(1e-12, x));
    }

    @Property(seed = "5", tries = 3000)
    void noFiniteInputGivesAnExceptionOrAFigureThatIsNotFinite(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.extreme(seed).build();

        for (Objective objective : List.of(Objective.maxRoime(), Objective.maxProfit(), Objective.hurdleRate(0.3))) {
            Outcome outcome = objective.optimize(item);

            assertThat(outcome.message()).doesNotContain("NaN", "Infinity");
            assertThat(outcome.message().isEmpty()).isEqualTo(outcome.status() == Status.OPTIMAL);
            outcome.optimum()
                    .ifPresent(best -> assertThat(best.roime()).isFinite().isPositive());
        }
    }
}
