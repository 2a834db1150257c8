package dev.roime.domain.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roime.domain.RandomItems;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.ReorderRule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static final double CUSTOMERS = 150_000;

    @Test
    void everyExactRuleEarnsWhatItPromisesWithinFourStandardErrors() {
        for (int seed = 0; seed < 15; seed++) {
            Item item = RandomItems.SLOW.item(seed).toBuilder()
                    .holdingExponent(seed % 5 == 0 ? 1.2 : 1)
                    .salesCharge(seed % 2)
                    .build();
            for (Objective objective : List.of(Objective.maxRoime(), Objective.maxProfit())) {
                objective.optimize(item).optimum().ifPresent(best -> {
                    Simulation run = Simulation.of(item, ReorderRule.of(best), CUSTOMERS / best.purchaseRate(), 1);

                    assertThat(run.profitRate()).isCloseTo(best.profitRate(), within(4 * run.profitRateSe()));
                    assertThat(run.availability()).isCloseTo(best.availability().orElseThrow(), within(0.005));
                    assertThat(run.averageStock())
                            .isCloseTo(InventoryCycle.following(item, best).averageStock(), withinPercentage(1));
                });
            }
        }
    }

    @Test
    void lotsOfOneUnitFollowErlangsLossFormula() {
        Item item = Item.builder()
                .unitCost(1)
                .orderCost(1)
                .holdingCost(1)
                .leadTime(2)
                .demand(Demand.exponential(Math.E, 0.5, 0))
                .build();
        ReorderRule rule = new ReorderRule(2, 2, 1);
        double loss = (8.0 / 6) / (1 + 2 + 4.0 / 2 + 8.0 / 6);

        assertThat(InventoryCycle.of(item, rule).evaluation().orElseThrow().availability())
                .hasValueCloseTo(1 - loss, within(1e-12));
        assertThat(Simulation.of(item, rule, CUSTOMERS, 1).availability()).isCloseTo(1 - loss, within(0.005));
    }

    /** The search moves each decision both ways for as long as the simulated profit rises, on common random numbers. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SLOW")
    void anApproximateRuleKeepsItsAvailabilityAndASimulationSearchFindsLittleMore(RandomItems kind) {
        for (int seed = 0; seed < 4; seed++) {
            Item item = kind.item(seed);
            Evaluation best = Objective.maxProfit().optimize(item).optimum().orElseThrow();
            double periods = CUSTOMERS * item.randomDemand().orElseThrow().dispersion() / best.purchaseRate();
            Simulation run = Simulation.of(item, ReorderRule.of(best), periods, 1);
            ReorderRule found = search(item, ReorderRule.of(best), periods);

            assertThat(run.availability()).isCloseTo(best.availability().orElseThrow(), within(0.01));
            // A fresh and longer run, since the search favours whichever rule was lucky.
            assertThat(Simulation.of(item, ReorderRule.of(best), 4 * periods, 2).profitRate())
                    .isGreaterThan(
                            0.99 * Simulation.of(item, found, 4 * periods, 2).profitRate());
        }
    }

    @ParameterizedTest
    @CsvSource({"3.7, 0.5, 7, 7", "4, 1, 15, 6", "4, 1, 15, 16"})
    void lumpsAsLargeAsTheLotLoseTheSalesThatWerePromised(double demandSd, double leadTime, long orderAt, long lot) {
        Item item = unitRate(leadTime, 0, RandomDemand.poisson().withLumps(demandSd, 1));
        ReorderRule rule = new ReorderRule(2, orderAt, lot);
        Evaluation promise = InventoryCycle.of(item, rule).evaluation().orElseThrow();
        Simulation run = Simulation.of(item, rule, 20 * CUSTOMERS, 1);

        assertThat(run.profitRate()).isCloseTo(promise.profitRate(), withinPercentage(2));
        assertThat(run.availability()).isCloseTo(promise.availability().orElseThrow(), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"60, 0, 55, 97", "100, 0.28, 290, 72", "1000, 0, 1200, 100"})
    void availabilityIsAMeanOverTheRatesThatMayBeTrue(double leadTime, double beta, long orderAt, long lot) {
        Item item = unitRate(leadTime, beta, RandomDemand.poisson().withRateError(0.35));
        ReorderRule rule = new ReorderRule(2, orderAt, lot);
        double promised = InventoryCycle.of(item, rule)
                .evaluation()
                .orElseThrow()
                .availability()
                .orElseThrow();

        assertThat(promised).isLessThan(0.98);
        assertThat(Simulation.of(item, rule, 2 * CUSTOMERS, 1).availability()).isCloseTo(promised, within(0.01));
    }

    @Test
    void theSameSeedGivesTheSameRun() {
        Item item = RandomItems.LUMPS.item(1).toBuilder()
                .randomDemand(RandomDemand.poisson().withLumps(2, 1).withLeadTimeSd(3))
                .build();
        ReorderRule rule = new ReorderRule(2 * item.unitCost(), 9, 4);

        assertThat(Simulation.of(item, rule, 500, 7).profitRate())
                .isEqualTo(Simulation.of(item, rule, 500, 7).profitRate())
                .isNotEqualTo(Simulation.of(item, rule, 500, 8).profitRate());
        assertThat(Simulation.stockOverTime(item, rule, 500, 100, 7))
                .hasSize(100)
                .allMatch(stock -> stock >= 0 && stock <= 13);
    }

    @Test
    void aRunPastTheLimitIsRefusedBeforeItBegins() {
        Item item = RandomItems.FAST.item(1);

        assertThatThrownBy(() -> Simulation.of(item, new ReorderRule(2 * item.unitCost(), 100, 100), 1e12, 1))
                .hasMessageContaining("the limit is 200 million");
    }

    /** An item that sells one unit a period at the price 2, at next to no cost. */
    private static Item unitRate(double leadTime, double beta, RandomDemand random) {
        return Item.builder()
                .unitCost(1e-6)
                .orderCost(1e-6)
                .holdingCost(1e-9)
                .leadTime(leadTime)
                .demand(Demand.exponential(Math.E, 0.5, beta))
                .randomDemand(random)
                .build();
    }

    private static ReorderRule search(Item item, ReorderRule start, double periods) {
        Region region = Regions.of(item);
        ReorderRule best = start;
        double most = Simulation.of(item, start, periods, 1).profitRate();
        for (ReorderRule from = null; !best.equals(from); ) {
            from = best;
            for (int side : new int[] {-1, 1}) {
                double price =
                        Math.max(region.minPrice(), Math.min(region.maxPrice(), from.price() * (1 + 0.03 * side)));
                for (ReorderRule rule : List.of(
                        new ReorderRule(price, from.orderAt(), from.lotSize()),
                        new ReorderRule(
                                from.price(),
                                Math.max(0, from.orderAt() + side * (1 + from.orderAt() / 12)),
                                from.lotSize()),
                        new ReorderRule(
                                from.price(),
                                from.orderAt(),
                                Math.max(1, from.lotSize() + side * (1 + from.lotSize() / 6))))) {
                    Simulation run = Simulation.of(item, rule, periods, 1);
                    if (run.profitRate() > most && run.availability() >= region.minAvailability()) {
                        most = run.profitRate();
                        best = rule;
                    }
                }
            }
        }
        return best;
    }
}
