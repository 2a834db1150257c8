package dev.roime.application.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.application.Fixtures;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Period;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemDescriptionTest {
    @Test
    void oneObservedPointAndAnElasticityGiveThePapersDemand() {
        Demand demand = Fixtures.paper()
                .unset(ItemField.DEMAND_SCALE)
                .unset(ItemField.PRICE_SENSITIVITY)
                .set(ItemField.CURRENT_PRICE, 30)
                .set(ItemField.CURRENT_DEMAND, 1464.1204389423)
                .set(ItemField.CURRENT_STOCK, 200)
                .set(ItemField.PRICE_ELASTICITY, -3)
                .build()
                .toItem()
                .demand();

        assertThat(demand.scale()).isCloseTo(6000, within(1e-8));
        assertThat(demand.priceSensitivity()).isEqualTo(0.1);
    }

    @Test
    void defaultsFillOnlyWhatTheItemDoesNotSayInAnyWay() {
        ItemDescription defaults = ItemDescription.builder()
                .set(ItemField.UNIT_COST, 1)
                .set(ItemField.HOLDING_RATE, 0.25)
                .set(ItemField.PERIOD, "week")
                .build();

        assertThat(Fixtures.paper().build().withDefaults(defaults))
                .isEqualTo(Fixtures.paper().set(ItemField.PERIOD, "week").build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            holding_rate;     0.2;     holding_cost and holding_rate are both given
            service_level;    0.95;    demand_sd is missing. It is needed with service_level.
            max_price_change; 0.1;     current_price is missing. It is needed with max_price_change.
            current_lot_size; 0;       current_lot_size is 0, but must be above 0.
            current_price;    -3;      current_price is -3, but must be above 0.
            demand_sd;        -3;      demand_sd is -3, but must be 0 or more.
            period;           quarter; period is "quarter", but must be day, week, month or year.
            demand_curve;     logit;   demand_curve is "logit"
            discounts;        400=19;  discounts has the tier "400=19"
            discount_kind;    some;    discount_kind is "some"
            """)
    void aProblemNamesItsFieldAndItsPlace(String key, String value, String problem) {
        ItemDescription item = Fixtures.item(Map.of(key, value));
        ItemDescription.Builder whole = Fixtures.paper();
        ItemField field = ItemField.withKey(key).orElseThrow();
        item.number(field).ifPresent(number -> whole.set(field, number));
        item.text(field).ifPresent(text -> whole.set(field, text));

        assertThat(CatalogEntry.of(whole.build(), text -> "Line 2: " + text))
                .isInstanceOfSatisfying(
                        CatalogEntry.Invalid.class,
                        entry -> assertThat(entry.problem()).startsWith("Line 2: " + problem));
    }

    @Test
    void valuesConvertBetweenPeriods() {
        assertThat(ItemField.HOLDING_RATE.timing().convert(9, Period.YEAR, Period.MONTH))
                .isEqualTo(0.75);
        assertThat(ItemField.LEAD_TIME.timing().convert(14, Period.DAY, Period.WEEK))
                .isEqualTo(2);
        assertThat(ItemField.DEMAND_SD.timing().convert(1, Period.DAY, Period.WEEK))
                .isCloseTo(Math.sqrt(7), within(1e-14));
    }
}
