package dev.roime.domain.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.Items;
import dev.roime.domain.analysis.PaperConstants;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import org.junit.jupiter.api.Test;

/** Section 6 of Pando et al. (2021): c = 20, K = 1000, h = 15, λ = 6000, α = 0.1, β = 0.3. */
class PaperExampleTest {
    private final Item item = Items.paper().build();

    @Test
    void table6MaxRoime() {
        Evaluation best = Objective.maxRoime().optimize(item).optimum().orElseThrow();

        assertThat(best.policy().price()).isCloseTo(46.7584, within(5e-5));
        assertThat(best.policy().orderLevel()).isCloseTo(212.560, within(5e-4));
        assertThat(best.policy().reorderPoint()).isZero();
        assertThat(best.cycleTime()).isCloseTo(1.08813, within(5e-6));
        assertThat(best.profitRate()).isCloseTo(2995.24, within(5e-3));
        assertThat(best.roime()).isCloseTo(0.487921, within(5e-7));
        assertThat(InventoryCycle.of(item, best.policy()).holdingPerCycle()).isCloseTo(1428.57, within(5e-3));
    }

    @Test
    void table6MaxProfitAtItsGridPrice() {
        Evaluation best = Objective.maxProfit()
                .optimize(Items.paperWith(Limit.fixedPrice(31.2)))
                .optimum()
                .orElseThrow();

        assertThat(best.policy().orderLevel()).isCloseTo(916.229, within(5e-4));
        assertThat(best.policy().reorderPoint()).isCloseTo(59.490, within(5e-4));
        assertThat(best.profitRate()).isCloseTo(9216.554, within(5e-4));
    }

    @Test
    void exactMaxProfitBeatsTheGrid() {
        Evaluation best = Objective.maxProfit().optimize(item).optimum().orElseThrow();

        assertThat(best.policy().price()).isCloseTo(31.1656, within(5e-5));
        assertThat(best.profitRate()).isCloseTo(9216.643, within(5e-4));
    }

    @Test
    void auxiliaryConstants() {
        PaperConstants constants = PaperConstants.of(item).orElseThrow();

        assertThat(new double[] {constants.a(), constants.b(), constants.gamma(), constants.delta()})
                .containsExactly(new double[] {0.7300, 2.7505, 12.1260, -12.7865}, within(5e-5));
    }

    @Test
    void anUnprofitableItemSaysWhatWouldHaveToChange() {
        Item dear = Items.paper().unitCost(40).build();

        Outcome thrifty = Objective.maxRoime().optimize(dear);

        assertThat(thrifty.status()).isEqualTo(Status.UNPROFITABLE);
        assertThat(thrifty.evaluation().orElseThrow().roime()).isNegative();
        assertThat(thrifty.message()).contains("unit_cost below 36.51", "demand_scale above 8503");
        assertThat(Objective.maxProfit().optimize(dear).evaluation()).isEmpty();
    }

    @Test
    void anAbsurdOrderLevelIsUnboundedUntilTheShelfIsLimited() {
        Item.Builder steep = Items.paper().demand(Demand.exponential(6000, 0.1, 0.9));

        Outcome free = Objective.maxProfit().optimize(steep.build());
        Outcome limited =
                Objective.maxProfit().optimize(steep.limit(Limit.maxStock(5000)).build());

        assertThat(free.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(free.message()).contains("max_stock");
        assertThat(limited.optimum().orElseThrow().policy().orderLevel()).isEqualTo(5000);
    }

    @Test
    void aHurdleAboveTheBestReturnExcludesTheItem() {
        Outcome outcome = Objective.hurdleRate(0.5).optimize(item);

        assertThat(outcome.status()).isEqualTo(Status.EXCLUDED);
        assertThat(outcome.message()).isEqualTo("Its best return, 48.79%, is below the hurdle rate of 50%.");
    }
}
