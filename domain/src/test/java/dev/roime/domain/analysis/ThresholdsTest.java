package dev.roime.domain.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.Items;
import dev.roime.domain.Seeds;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.limit.Limit;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ThresholdsTest {
    @Test
    void table8WithItsMisprintsCorrected() {
        List<ProfitableRange> ranges = Thresholds.of(Items.paper().build()).ranges();

        assertThat(ranges).extracting(ProfitableRange::parameter).containsExactly(Parameter.values());
        assertThat(ranges.get(0).to()).hasValueCloseTo(36.513863, within(5e-7));
        assertThat(ranges.get(1).to()).hasValueCloseTo(10581.6703, within(5e-5));
        assertThat(ranges.get(2).to()).hasValueCloseTo(78.213049, within(5e-7));
        assertThat(ranges.get(3).from()).hasValueCloseTo(1150.70313, within(5e-6));
        assertThat(ranges.get(4).to()).hasValueCloseTo(0.14879205, within(5e-9));
        assertThat(ranges.get(5).from()).isEmpty();
        assertThat(ranges.get(5).to()).isEmpty();
    }

    @Test
    void theStockElasticityHasNoneOneOrTwoIntervals() {
        List<ProfitableRange> one = stockElasticities(Items.paper().demand(Demand.exponential(1000, 0.1, 0.3)));
        List<ProfitableRange> two =
                stockElasticities(Items.paper().orderCost(5).demand(Demand.exponential(33, 0.1, 0.3)));

        assertThat(stockElasticities(Items.paper().unitCost(200))).isEmpty();
        assertThat(one).hasSize(1);
        assertThat(one.get(0).from()).hasValueCloseTo(0.33196694, within(5e-9));
        assertThat(two).hasSize(2);
        assertThat(two.get(0).to()).hasValueCloseTo(0.49479286, within(5e-9));
        assertThat(two.get(1).from()).hasValueCloseTo(0.96653401, within(5e-9));
    }

    @Property(seed = "1", tries = 300)
    void theBestReturnIsZeroAtEachThresholdAndChangesSign(@ForAll(supplier = Seeds.class) long seed) {
        Item plain = seed % 3 == 0 ? Items.taxed(Items.plain(seed), seed) : Items.plain(seed);
        assertBreaksEven(
                seed % 2 == 0
                        ? plain
                        : plain.toBuilder()
                                .holdingRate(plain.holdingCost() / plain.unitCost())
                                .build());
    }

    @Test
    void theSameHoldsWhereNoFormulaDoes() {
        Item item = Items.paper()
                .decayRate(0.1)
                .limits(List.of(Limit.maxStock(150), Limit.packSize(24)))
                .build();

        assertThat(Thresholds.of(item).ranges())
                .extracting(ProfitableRange::parameter)
                .contains(Parameter.values());
        assertBreaksEven(item);
    }

    @Test
    void aThresholdWhereTheLimitsStartToClashIsCalledAJump() {
        Item item =
                Items.paperWith(Limit.fixedPrice(40), Limit.minOrder(300), Limit.maxStock(300), Limit.maxCycle(0.8));

        assertThat(Thresholds.of(item).findings()).anyMatch(finding -> finding.matches("At demand_scale .* jumps\\."));
    }

    private static void assertBreaksEven(Item item) {
        for (ProfitableRange range : Thresholds.of(item).ranges()) {
            range.from().ifPresent(threshold -> assertCrossing(item, range.parameter(), threshold, 1));
            range.to().ifPresent(threshold -> assertCrossing(item, range.parameter(), threshold, -1));
        }
    }

    private static void assertCrossing(Item item, Parameter parameter, double threshold, int profitableSide) {
        DoubleUnaryOperator bestReturn = value ->
                Solver.solve(parameter.set(item, value), Criterion.RETURN).roime();
        double nudge = profitableSide
                * 1e-6
                * (parameter == Parameter.STOCK_ELASTICITY ? Math.min(threshold, 1 - threshold) : threshold);

        assertThat(bestReturn.applyAsDouble(threshold)).as(parameter.key()).isCloseTo(0, within(1e-10));
        assertThat(bestReturn.applyAsDouble(threshold + nudge))
                .as(parameter.key())
                .isPositive();
        assertThat(bestReturn.applyAsDouble(threshold - nudge))
                .as(parameter.key())
                .isNegative();
    }

    private static List<ProfitableRange> stockElasticities(Item.Builder item) {
        return Thresholds.of(item.build()).ranges().stream()
                .filter(range -> range.parameter() == Parameter.STOCK_ELASTICITY)
                .toList();
    }
}
