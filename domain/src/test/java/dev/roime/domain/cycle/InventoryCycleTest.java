package dev.roime.domain.cycle;

import static dev.roime.domain.Closeness.share;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.Items;
import dev.roime.domain.Seeds;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Discounts;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryCycleTest {
    @Property(seed = "1", tries = 100)
    void theFiguresAgreeWithIntegratingTheStockEquation(@ForAll(supplier = Seeds.class) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Item item = Items.paper()
                .demand(Demand.exponential(6000, 0.1, random.nextBoolean() ? 0 : random.nextDouble(0.95)))
                .holdingExponent(random.nextBoolean() ? 1 : random.nextDouble(1, 3))
                .decayRate(random.nextBoolean() ? 0 : Items.spread(random, 0.01, 20))
                .build();
        double lot = Items.spread(random, 1, 2000);
        Policy policy = Policy.ofLot(random.nextDouble(25, 55), lot, lot * Items.spread(random, 0.05, 20));
        InventoryCycle cycle = InventoryCycle.of(item, policy);
        Evaluation figures = cycle.evaluation().orElseThrow();

        double[] third = integrate(item, policy, figures.cycleTime() / 3);
        double[] end = integrate(item, policy, figures.cycleTime());
        double expense = (item.unitCost() * lot + item.orderCost() + end[1]) / figures.cycleTime();
        double revenue = policy.price() * end[2] / figures.cycleTime();

        assertThat(cycle.stockAt(figures.cycleTime() / 3)).isCloseTo(third[0], share(1e-9, third[0]));
        assertThat(policy.reorderPoint()).isCloseTo(end[0], share(1e-9, lot));
        assertThat(cycle.holdingPerCycle()).isCloseTo(end[1], share(1e-9, end[1]));
        assertThat(figures.expenseRate()).isCloseTo(expense, share(1e-9, expense));
        assertThat(figures.profitRate()).isCloseTo(revenue - expense, share(1e-9, revenue + expense));
    }

    @Test
    void decayToAnEmptyShelfMatchesTheTextbookCaseOfConstantDemand() {
        Item item = Items.paper()
                .demand(Demand.exponential(100, 0.1, 0))
                .decayRate(3)
                .build();
        double rate = item.demand().rate(30, 1);
        double time = Math.log1p(3 * 500 / rate) / 3;

        InventoryCycle cycle = InventoryCycle.of(item, Policy.of(30, 500, 0));

        assertThat(cycle.evaluation().orElseThrow().cycleTime()).isCloseTo(time, share(1e-13, time));
        assertThat(cycle.holdingPerCycle()).isCloseTo(15 * (500 - rate * time) / 3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.25, 26.001366", "2.5, 462.736020"})
    void leadTimeMovesTheMomentToOrder(double leadTime, double orderAt) {
        Evaluation best = Objective.maxRoime()
                .optimize(Items.paper().leadTime(leadTime).build())
                .optimum()
                .orElseThrow();

        assertThat(best.orderAt()).isCloseTo(orderAt, within(5e-7));
    }

    @Test
    void theCostSplitAddsUpToTheExpense() {
        Item item = Items.paper()
                .discounts(Discounts.incremental(new Discounts.Tier(100, 10)))
                .build();
        InventoryCycle cycle = InventoryCycle.of(item, Policy.of(40, 320, 20));
        Evaluation figures = cycle.evaluation().orElseThrow();
        CostSplit split = cycle.costSplit();

        assertThat(split.purchasing() * figures.cycleTime()).isCloseTo(100 * 20 + 200 * 10, within(1e-9));
        assertThat(split.purchasing() + split.ordering() + split.holding())
                .isCloseTo(figures.expenseRate(), within(1e-9));
    }

    @Test
    void brokenLimitsAreNamed() {
        Item item = Items.paperWith(Limit.maxStock(300), Limit.packSize(24), Limit.maxPrice(50));

        assertThat(InventoryCycle.of(item, Policy.of(40, 310, 0)).brokenLimits())
                .containsExactly("max_stock", "pack_size");
    }

    /** Stock, holding cost and units sold at a time, by the classical Runge-Kutta method. */
    private static double[] integrate(Item item, Policy policy, double until) {
        int steps = 2000;
        double step = until / steps;
        double[] state = {policy.orderLevel(), 0, 0};
        for (int i = 0; i < steps; i++) {
            double[] a = rates(item, policy, state[0]);
            double[] b = rates(item, policy, state[0] + step / 2 * a[0]);
            double[] c = rates(item, policy, state[0] + step / 2 * b[0]);
            double[] d = rates(item, policy, state[0] + step * c[0]);
            Arrays.setAll(state, k -> state[k] + step / 6 * (a[k] + 2 * b[k] + 2 * c[k] + d[k]));
        }
        return state;
    }

    private static double[] rates(Item item, Policy policy, double stock) {
        double sales = item.demand().rate(policy.price(), stock);
        return new double[] {
            -sales - item.decayRate() * stock, item.holdingCost() * Math.pow(stock, item.holdingExponent()), sales
        };
    }
}
