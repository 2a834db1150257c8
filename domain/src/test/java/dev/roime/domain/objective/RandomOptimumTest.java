package dev.roime.domain.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roime.domain.Items;
import dev.roime.domain.RandomItems;
import dev.roime.domain.Seeds;
import dev.roime.domain.budget.Allocation;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.lostsales.RuleModel;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Discounts;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.ReorderRule;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RandomOptimumTest {
    @Property(seed = "1", tries = 40)
    void aSlowItemsRuleKeepsEveryLimitAndNoOtherBeatsIt(@ForAll(supplier = Seeds.class) long seed) {
        Item item = withMoreLimits(RandomItems.SLOW.item(seed), new SplittableRandom(seed));

        assertBest(item, Objective.maxProfit(), Evaluation::profitRate);
        assertBest(item, Objective.maxRoime(), Evaluation::roime);
    }

    @Property(seed = "2", tries = 20)
    void aRuleIsFoundAgainFromItsEvaluationAndFromItsPolicy(@ForAll(supplier = Seeds.class) long seed) {
        Item item = RandomItems.SLOW.item(seed);

        Objective.maxProfit()
                .optimize(item)
                .optimum()
                .filter(best -> best.orderAt() > 0)
                .ifPresent(best -> {
                    assertThat(InventoryCycle.following(item, best).evaluation())
                            .contains(best);
                    assertThat(InventoryCycle.of(item, best.policy()).evaluation())
                            .contains(best);
                });
    }

    @Test
    void asSalesGrowTheAnswerTendsToTheSteadyOne() {
        double lastGap = 1;
        for (double sales : new double[] {1, 100, 1e4, 1e6}) {
            Item steady = Item.builder()
                    .unitCost(10)
                    .orderCost(20)
                    .holdingCost(0.2)
                    .leadTime(1)
                    .demand(Demand.exponential(1, 0.12, 0).through(18, 1, sales))
                    .build();
            Evaluation flow = Objective.maxProfit().optimize(steady).optimum().orElseThrow();
            Evaluation random = Objective.maxProfit()
                    .optimize(steady.toBuilder()
                            .randomDemand(RandomDemand.poisson())
                            .build())
                    .optimum()
                    .orElseThrow();
            double gap = 1 - random.profitRate() / flow.profitRate();

            assertThat(gap).isPositive().isLessThan(lastGap / 5);
            if (sales >= 1e4) {
                assertThat(random.policy().price()).isCloseTo(flow.policy().price(), withinPercentage(0.1));
                assertThat(random.orderAt()).isCloseTo(flow.orderAt(), withinPercentage(5));
            }
            lastGap = gap;
        }
    }

    @Test
    void aFastSellersOrderPointMayPassWhatTheShelfHolds() {
        Item item = Item.builder()
                .unitCost(10)
                .orderCost(20)
                .holdingCost(0.2)
                .leadTime(4)
                .demand(Demand.exponential(1, 0.12, 0).through(18, 1, 1000))
                .randomDemand(RandomDemand.poisson())
                .limit(Limit.maxStock(600))
                .limit(Limit.minAvailability(0.95))
                .build();
        Outcome outcome = Objective.maxProfit().optimize(item);

        assertThat(outcome.optimum().orElseThrow().orderAt()).isGreaterThan(3000);
        assertThat(outcome.binding()).containsExactly("max_stock");
    }

    @Test
    void anErrorInTheRateRaisesTheOrderPoint() {
        Item known = Item.builder()
                .unitCost(10)
                .orderCost(20)
                .holdingCost(0.2)
                .leadTime(2)
                .demand(Demand.exponential(1, 0.12, 0).through(18, 1, 200))
                .randomDemand(RandomDemand.poisson())
                .build();
        Item estimated = known.toBuilder()
                .randomDemand(RandomDemand.poisson().withRateError(0.3))
                .build();

        assertThat(Objective.maxProfit()
                        .optimize(estimated)
                        .optimum()
                        .orElseThrow()
                        .orderAt())
                .isGreaterThan(1.2
                        * Objective.maxProfit()
                                .optimize(known)
                                .optimum()
                                .orElseThrow()
                                .orderAt());
    }

    @Test
    void aBudgetIsSpentAndNeverPassed() {
        // With few items, even the best plan lies well below the bound.
        List<Item> items =
                LongStream.range(0, 30).mapToObj(RandomItems.SLOW::item).toList();
        double money =
                0.6 * total(items.stream().map(Objective.maxProfit()::optimize).toList(), Evaluation::expenseRate);
        Allocation plan = Allocation.of(items, Budget.of(money));

        assertThat(total(plan.outcomes(), Evaluation::expenseRate)).isBetween(0.99 * money, money);
        assertThat(total(plan.outcomes(), Evaluation::profitRate))
                .isBetween(0.99 * plan.upperBound(), plan.upperBound());
    }

    @Test
    void limitsThatClashOnlyUnderRandomDemandAreNamed() {
        Item item = Items.paper()
                .leadTime(1)
                .randomDemand(RandomDemand.poisson())
                .limits(List.of(
                        Limit.fixedPrice(60), Limit.minStock(0), Limit.maxStock(2), Limit.minAvailability(0.99)))
                .build();
        Outcome outcome = Objective.maxProfit().optimize(item);

        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(outcome.binding()).containsExactly("price", "max_stock", "min_availability");
    }

    @Test
    void aRuleIsFoundWhereFewMeetBothTheAvailabilityAndTheShelf() {
        Item item = Item.builder()
                .unitCost(5)
                .orderCost(5)
                .holdingCost(0.025)
                .leadTime(3.5)
                .demand(Demand.exponential(1, 0.3, 0).through(8.2, 1, 220))
                .randomDemand(RandomDemand.poisson().withRateError(0.15))
                .limits(List.of(Limit.maxPriceChange(8.2, 0.15), Limit.maxStock(300), Limit.minAvailability(0.95)))
                .build();

        assertThat(Objective.maxProfit().optimize(item).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aShelfThatIsOftenEmptyIsFlagged() {
        Item item =
                Items.paper().leadTime(1).randomDemand(RandomDemand.poisson()).build();

        assertThat(Objective.maxRoime().optimize(item).codes()).containsExactly("often_empty");
    }

    @Test
    void decayIsRefused() {
        assertThatThrownBy(() -> Items.paper()
                        .decayRate(0.1)
                        .randomDemand(RandomDemand.poisson())
                        .build())
                .hasMessageContaining("decay_rate")
                .hasMessageContaining("random demand");
    }

    @Property(seed = "3", tries = 60)
    void noFiniteInputBreaksTheSolver(@ForAll(supplier = Seeds.class) long seed) {
        RandomDemand scatter = seed % 2 == 0
                ? RandomDemand.poisson()
                : RandomDemand.poisson().withLumps(3, 1).withLeadTimeSd(0.5);
        Item item = Items.extremeWithLimits(seed).toBuilder()
                .decayRate(0)
                .randomDemand(scatter)
                .build();
        Outcome outcome = Objective.maxRoime().optimize(item);

        assertThat(outcome.message()).doesNotContain("NaN", "Infinity");
        outcome.evaluation()
                .ifPresent(
                        best -> assertThat(InventoryCycle.following(item, best).brokenLimits())
                                .isEmpty());
    }

    private static Item withMoreLimits(Item item, SplittableRandom random) {
        Evaluation free = Objective.maxRoime().optimize(item).evaluation().orElseThrow();
        double lot = free.policy().lotSize();
        Item.Builder limited = item.toBuilder();
        for (Limit limit : List.of(
                Limit.priceEnding(0.49, 0.5),
                Limit.packSize(Math.ceil(lot * random.nextDouble(0.1, 0.7))),
                Limit.maxStock(Math.ceil((lot + free.orderAt()) * random.nextDouble(0.8, 1.5))),
                Limit.maxExpense(free.expenseRate() * random.nextDouble(1, 1.5)),
                Limit.minOrder(lot * random.nextDouble(0.5, 1.5)))) {
            if (random.nextInt(3) == 0) {
                limited.limit(limit);
            }
        }
        if (random.nextInt(4) == 0) {
            limited.taxRate(0.1).discounts(Discounts.allUnits(new Discounts.Tier(1.5 * lot, 0.95 * item.unitCost())));
        }
        return limited.build();
    }

    /** Tries every rule with one order open up to twice the answer's size, at some prices. */
    private static void assertBest(Item item, Objective objective, ToDoubleFunction<Evaluation> goal) {
        objective.optimize(item).optimum().ifPresent(best -> {
            Region region = Regions.of(item);
            RuleModel model = new RuleModel(item);
            assertThat(InventoryCycle.following(item, best).brokenLimits()).isEmpty();
            double rival = 0;
            for (double price = region.maxPrice(); price > region.minPrice(); price *= 0.96) {
                double allowed =
                        region.prices() == null ? price : region.prices().floor(price);
                for (long orderAt = 0; orderAt < 2 * best.orderAt() + 3; orderAt++) {
                    for (long lot = orderAt + 1; lot < 2 * best.policy().lotSize() + 3; lot++) {
                        Evaluation other = model.cycle(new ReorderRule(allowed, orderAt, lot))
                                .evaluation()
                                .orElseThrow();
                        rival = model.allows(region, other, 0) ? Math.max(rival, goal.applyAsDouble(other)) : rival;
                    }
                }
            }
            assertThat(rival).isLessThanOrEqualTo(goal.applyAsDouble(best) * (1 + 1e-9));
        });
    }

    private static double total(List<Outcome> outcomes, ToDoubleFunction<Evaluation> figure) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.optimum().stream())
                .mapToDouble(figure)
                .sum();
    }
}
