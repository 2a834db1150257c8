package dev.roime.formats.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.formats.option.ItemText;
import dev.roime.formats.option.OptionText;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FlagTextTest {
    @Test
    void convertsUnitsByTheItemsPeriod() {
        ItemDescription item = ItemText.parse(Map.of(
                ItemField.PERIOD, "Weeks",
                ItemField.LEAD_TIME, "14 days",
                ItemField.CURRENT_DEMAND, "10 a day",
                ItemField.DEMAND_SD, "3/day",
                ItemField.UNIT_COST, "1.234",
                ItemField.ORDER_COST, "2,5"));

        assertThat(item.text(ItemField.PERIOD)).contains("week");
        assertThat(item.number(ItemField.LEAD_TIME)).hasValueCloseTo(2.0, within(1e-14));
        assertThat(item.number(ItemField.CURRENT_DEMAND)).hasValueCloseTo(70.0, within(1e-13));
        assertThat(item.number(ItemField.DEMAND_SD)).hasValueCloseTo(3 * Math.sqrt(7), within(1e-14));
        assertThat(item.number(ItemField.UNIT_COST)).hasValue(1.234);
        assertThat(item.number(ItemField.ORDER_COST)).hasValue(2.5);
    }

    @Test
    void anOverrideReplacesTheFieldsAlternative() {
        ItemDescription item = ItemText.override(Reading.paperItem("A"), Map.of(ItemField.HOLDING_RATE, "75%"));

        assertThat(item.has(ItemField.HOLDING_COST)).isFalse();
        assertThat(item.toItem().holdingCost()).isEqualTo(15);
    }

    @Test
    void readsBudgetsAndShares() {
        assertThat(OptionText.budget("50000/month")).isEqualTo(Budget.of(50_000, Period.MONTH));
        assertThat(OptionText.budget("$1,250,000")).isEqualTo(Budget.of(1_250_000));
        assertThat(OptionText.share("hurdle", "1.1%")).isEqualTo(0.011);
        assertThatThrownBy(() -> OptionText.number("price", "20%"))
                .hasMessage("price is \"20%\", but it cannot be a percentage.");
    }
}
