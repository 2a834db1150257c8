package dev.roime.domain.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.Items;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.PriceRange;
import dev.roime.domain.limit.Bounds;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static Outcome profit(Limit... limits) {
        return Objective.maxProfit().optimize(Items.paperWith(limits));
    }

    private static Outcome roime(Limit... limits) {
        return Objective.maxRoime().optimize(Items.paperWith(limits));
    }

    private static Policy policy(Outcome outcome) {
        return outcome.evaluation().orElseThrow().policy();
    }

    @Test
    void stepsComeOutAsTheDecimalsThatAPersonWrites() {
        Policy policy = policy(roime(Limit.priceEnding(0.09, 0.1), Limit.packSize(0.7)));

        assertThat(BigDecimal.valueOf(policy.price())
                        .subtract(new BigDecimal("0.09"))
                        .remainder(new BigDecimal("0.1")))
                .isZero();
        assertThat(BigDecimal.valueOf(policy.lotSize()).remainder(new BigDecimal("0.7")))
                .isZero();
        assertThat(policy(roime(Limit.priceEnding(0.99, 1))).price()).isEqualTo(46.99);
    }

    @Test
    void roundingNeverLosesALotThatFitsExactly() {
        assertThat(policy(roime(Limit.packSize(0.1), Limit.maxStock(0.3))).lotSize())
                .isEqualTo(0.3);
        assertThat(policy(roime(Limit.packSize(100.2), Limit.minStock(0.1), Limit.maxStock(100.3))))
                .extracting(Policy::lotSize, Policy::orderLevel)
                .containsExactly(100.2, 100.3);
    }

    @Test
    void roundingNeverLosesALotThatLastsExactlyTheLongestCycle() {
        Item item = Items.paper()
                .demand(Demand.exponential(1000, 0, 0))
                .limits(List.of(Limit.fixedPrice(40), Limit.packSize(100), Limit.maxCycle(0.3)))
                .build();

        Evaluation best = Objective.maxProfit().optimize(item).optimum().orElseThrow();

        assertThat(best.policy().lotSize()).isEqualTo(300);
        assertThat(best.cycleTime()).isEqualTo(0.3);
    }

    @Test
    void roundingNeverLosesAPriceThatFitsExactly() {
        assertThat(policy(roime(Limit.maxPriceChange(33, 0.1), Limit.priceEnding(0, 0.1)))
                        .price())
                .isEqualTo(36.3);
        assertThat(policy(profit(Limit.maxPriceChange(57, 0.3), Limit.priceEnding(0, 0.1)))
                        .price())
                .isEqualTo(39.9);
        assertThat(policy(profit(Limit.minMargin(0.6), Limit.priceEnding(0, 5))).price())
                .isEqualTo(50);
    }

    @Test
    void bindingNamesOnlyWhatHoldsTheAnswerBack() {
        assertThat(roime(Limit.maxStock(500), Limit.maxPrice(60), Limit.minStock(0))
                        .binding())
                .isEmpty();
        assertThat(profit(Limit.maxStock(500), Limit.maxPrice(60)).binding()).containsExactly("max_stock");
        assertThat(roime(Limit.maxPrice(45), Limit.priceEnding(0.99, 1)).binding())
                .containsExactly("max_price", "price_ending");
    }

    @Test
    void aLimitThatBarsTheNextPackIsBindingThoughItIsNotReached() {
        Outcome outcome = roime(Limit.maxStock(280), Limit.packSize(144));

        assertThat(policy(outcome).orderLevel()).isEqualTo(144);
        assertThat(outcome.binding()).containsExactly("max_stock", "pack_size");
    }

    @Test
    void aClashNamesOnlyTheLimitsInIt() {
        Outcome outcome = profit(Limit.maxPrice(60), Limit.maxStock(6), Limit.minStock(1), Limit.packSize(10));

        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(outcome.message()).isEqualTo("No policy meets max_stock and pack_size together. Relax one of them.");
        assertThat(profit(Limit.fixedPrice(40), Limit.maxExpense(100), Limit.maxStock(900))
                        .binding())
                .containsExactly("price", "max_expense");
    }

    @Test
    void aLimitThatBarsAllProfitIsNamed() {
        assertThat(profit(Limit.maxPrice(22), Limit.maxStock(900)).message())
                .endsWith("It would also pay without max_price.");
    }

    @Test
    void safetyStockIsTheTextbookFloor() {
        Outcome outcome = roime(Limit.serviceLevel(0.95, 40, 0.25));

        assertThat(policy(outcome).reorderPoint()).isCloseTo(1.6448536269514722 * 40 * 0.5, within(1e-10));
        assertThat(outcome.message()).contains("takes demand_sd as given");
    }

    @Test
    void isoelasticDemandNeedsACapWhenItIsNotElasticEnough() {
        for (double sensitivity : new double[] {0.5, 1.5, 1.7}) {
            Outcome outcome = Objective.maxRoime()
                    .optimize(Items.paper()
                            .demand(Demand.isoelastic(5e4, sensitivity, 0.3))
                            .build());

            assertThat(outcome.status()).isEqualTo(Status.UNBOUNDED);
            assertThat(outcome.message()).contains("max_price");
        }
    }

    @Test
    void aPriceAtWhichNothingSellsIsUnprofitable() {
        Item item = Items.paper()
                .demand(Demand.linear(600, 0.015, 0.3))
                .limit(Limit.minPrice(70))
                .build();

        assertThat(Objective.maxRoime().optimize(item).status()).isEqualTo(Status.UNPROFITABLE);
    }

    @Test
    void aPriceOutsideThoseSeenIsFlagged() {
        Item item = Items.paper().observedPrices(new PriceRange(25, 40)).build();

        assertThat(Objective.maxRoime().optimize(item).message()).contains("extrapolation");
        assertThat(Objective.maxProfit().optimize(item).message()).isEmpty();
    }

    @Test
    void anEmbedderCanAddALimit() {
        record Pallets(String name) implements Limit {
            @Override
            public void restrict(Bounds bounds) {
                bounds.lotInMultiplesOf(80);
                bounds.orderLevelAtMost(3 * 80);
            }
        }

        Outcome outcome = profit(new Pallets("pallets"));

        assertThat(policy(outcome).lotSize()).isEqualTo(240);
        assertThat(outcome.binding()).containsExactly("pallets");
    }
}
