package dev.roime.domain.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.BruteForce;
import dev.roime.domain.Closeness;
import dev.roime.domain.Items;
import dev.roime.domain.Seeds;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MaximizingTest {
    private static final Objective GMROI = Objective.maximizing("gmroi", MaximizingTest::gmroi);

    @Test
    void gmroiTakesTheLeastOrderAndTheMonopolyPrice() {
        Outcome outcome = GMROI.optimize(Items.paperWith(Limit.minOrder(300)));
        Evaluation best = outcome.optimum().orElseThrow();

        // The average stock does not depend on the price, which leaves (p − c)·exp(−αp) to maximise.
        assertThat(best.policy().price()).isCloseTo(20 + 1 / 0.1, within(1e-6));
        assertThat(best.policy().lotSize()).isEqualTo(300);
        assertThat(outcome.binding()).containsExactly("min_order");
    }

    @Test
    void gmroiWithoutALeastOrderIsUnbounded() {
        Outcome outcome = GMROI.optimize(Items.paper().build());

        assertThat(outcome.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(outcome.codes()).containsExactly("lot_unbounded");
    }

    @Property(seed = "1", tries = 60)
    void theProfitAsAFunctionGivesMaxProfit(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.limited(seed);

        Objective.maxProfit()
                .optimize(item)
                .optimum()
                .ifPresent(best -> assertThat(Objective.maximizing("own", Evaluation::profitRate)
                                .optimize(item)
                                .optimum()
                                .orElseThrow()
                                .profitRate())
                        .isCloseTo(best.profitRate(), Closeness.share(1e-8, best.profitRate())));
    }

    @Property(seed = "2", tries = 60)
    void anotherFunctionIsNoWorseThanBruteForce(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.limited(seed);
        ToDoubleFunction<Evaluation> between = figures -> figures.profitRate() / Math.sqrt(figures.expenseRate());

        Objective.maximizing("own", between).optimize(item).optimum().ifPresent(best -> {
            assertThat(InventoryCycle.of(item, best.policy()).brokenLimits()).isEmpty();
            BruteForce.best(item, between, best.policy().lotSize())
                    .ifPresent(rival -> assertThat(between.applyAsDouble(rival))
                            .isLessThan(between.applyAsDouble(best) * (1 + 1e-8)));
        });
    }

    @Test
    void aFunctionServesUnderRandomDemandToo() {
        Item item = Items.paper()
                .leadTime(0.05)
                .randomDemand(RandomDemand.poisson())
                .limit(Limit.minOrder(300))
                .limit(Limit.minAvailability(0.99))
                .build();
        Evaluation best = GMROI.optimize(item).optimum().orElseThrow();

        assertThat(best.policy().lotSize()).isBetween(300.0, 330.0);
        assertThat(best.availability().orElseThrow()).isBetween(0.99, 0.995);
    }

    private static double gmroi(Evaluation figures, InventoryCycle cycle) {
        return figures.grossMarginRate() / (cycle.averageStock() * figures.averageUnitCost());
    }
}
