package dev.roime.application.scenario;

import static dev.roime.application.scenario.Desk.item;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.domain.policy.Figure;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioDiffTest {
    private final Desk desk = new Desk();

    @Test
    void findsWhatWasChangedAddedAndRemovedWhateverTheOrder() {
        Scenario before = desk.save("s", item("same", 20), item("dearer", 20), item("gone", 20));
        Scenario after = desk.save("s", item("new", 20), item("dearer", 22), item("same", 20));

        ScenarioDiff diff = desk.scenarios.diff(ScenarioRef.of("s", 1), ScenarioRef.latest("s"));

        assertThat(diff.unchanged()).isEqualTo(1);
        assertThat(diff.changes())
                .extracting(
                        ItemChange::sku,
                        row -> row.before().isPresent(),
                        row -> row.after().isPresent(),
                        ItemChange::changedFields)
                .containsExactly(
                        tuple("new", false, true, List.of()),
                        tuple("dearer", true, true, List.of(ItemField.UNIT_COST)),
                        tuple("gone", true, false, List.of()));
        double profitChange = profit(after, 1) - profit(before, 1);
        assertThat(profitChange).isNegative();
        assertThat(diff.changes().get(1).change(Figure.PROFIT_RATE)).hasValue(profitChange);
        assertThat(diff.totals().get(0).profitChange()).isCloseTo(profitChange, within(1e-8));
    }

    @Test
    void matchesRepeatedAndMissingSkusInTheirOrder() {
        ScenarioDiff diff = ScenarioDiff.between(
                desk.save("s", item("", 20), item("twin", 20), item("", 21), item("twin", 21)),
                desk.save("s", item("twin", 20), item("twin", 21), item("", 20), item("", 19)));

        assertThat(diff.unchanged()).isEqualTo(3);
        assertThat(diff.changes())
                .singleElement()
                .satisfies(change ->
                        assertThat(change.before().orElseThrow().item()).isEqualTo(item("", 21)));
    }

    @Test
    void holdsOneObjectiveAgainstAnotherOnlyIfNeitherHasItsLike() {
        Scenario roime = desk.save("s", Goal.ROIME, item("a", 20));
        Scenario profit = desk.save("s", Goal.PROFIT, item("a", 20));
        Scenario both = desk.save("s", Goal.BOTH, item("a", 20));

        TotalChange total = ScenarioDiff.between(roime, profit).totals().get(0);
        assertThat(total.profitChange()).isPositive();
        assertThat(total.roimeChange().orElseThrow()).isNegative();
        assertThat(ScenarioDiff.between(roime, profit).changes()).hasSize(1);
        assertThat(ScenarioDiff.between(profit, both).changes()).isEmpty();
    }

    @Test
    void neverSubtractsRatesOfDifferentPeriods() {
        Scenario daily = desk.save(
                "s", item("a", 20).toBuilder().set(ItemField.PERIOD, "day").build());
        Scenario weekly = desk.save(
                "s", item("a", 20).toBuilder().set(ItemField.PERIOD, "week").build());

        ScenarioDiff diff = ScenarioDiff.between(daily, weekly);

        assertThat(diff.changes().get(0).change(Figure.PROFIT_RATE)).isEmpty();
        assertThat(diff.changes().get(0).change(Figure.PRICE)).hasValue(0);
        assertThat(diff.totals().get(0).before().profitRate()).isEqualTo(7 * profit(daily, 0));
    }

    private static double profit(Scenario scenario, int item) {
        return scenario.items()
                .get(item)
                .results()
                .get(0)
                .outcome()
                .evaluation()
                .orElseThrow()
                .profitRate();
    }
}
