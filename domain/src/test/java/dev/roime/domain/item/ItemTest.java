package dev.roime.domain.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.Items;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.DemandCurve;
import dev.roime.domain.limit.Limit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ItemTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void aCostMustBePositiveAndFinite(double cost) {
        assertThatThrownBy(() -> Item.builder().unitCost(cost))
                .isInstanceOfSatisfying(
                        InvalidValueException.class, e -> assertThat(e.name()).isEqualTo("unit_cost"));
    }

    @Test
    void aRefusalGivesTheNameTheValueTheRuleAndARemedy() {
        assertThatThrownBy(() -> Limit.packSize(0))
                .hasMessage("pack_size is 0, but must be above 0. Leave the cell empty for no limit.");
    }

    @Test
    void aMissingValueIsNamed() {
        assertThatThrownBy(() -> Item.builder().unitCost(1).build()).hasMessageStartingWith("order_cost is missing.");
    }

    @Test
    void demandThatIgnoresThePriceNeedsACapOnIt() {
        Item.Builder item = Items.paper().demand(Demand.exponential(100, 0, 0));

        assertThatThrownBy(item::build).hasMessageContaining("fixed or capped");
        assertThat(item.limit(Limit.maxPriceChange(30, 0.1)).build().limits()).hasSize(1);
    }

    @Test
    void discountTiersMayComeInAnyOrderButMustNotRiseOrRepeat() {
        Discounts.Tier small = new Discounts.Tier(400, 19);
        Discounts.Tier large = new Discounts.Tier(1200, 17.5);

        assertThat(Discounts.allUnits(large, small)).isEqualTo(Discounts.allUnits(small, large));
        assertThatThrownBy(() -> Discounts.allUnits(small, new Discounts.Tier(400, 18)))
                .hasMessageContaining("another cost");
        assertThatThrownBy(() -> Items.paper()
                        .unitCost(18)
                        .discounts(Discounts.allUnits(small))
                        .build())
                .hasMessageContaining("400:19", "dearer");
    }

    @Test
    void everyCurveHasTheElasticityAndTheSalesThatItWasBuiltFrom() {
        for (DemandCurve curve : List.of(DemandCurve.exponential(), DemandCurve.isoelastic(), DemandCurve.linear())) {
            Demand demand = new Demand(curve, 1, curve.sensitivityFor(3, 30), 0.3).through(30, 200, 1464);

            assertThat(demand.rate(30, 200)).isCloseTo(1464, within(1e-9));
            assertThat((demand.logRate(29.9997) - demand.logRate(30.0003)) / 2e-5)
                    .isCloseTo(3, within(1e-6));
        }
    }
}
