package dev.roime.application.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roime.application.Fixtures;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class AnalysisServiceTest {
    private final AnalysisService service = new AnalysisService();

    @Test
    void aParameterVariesByHalfEitherWayAndChangesAreMeasuredFromTheItemsOwnAnswer() {
        SweepAnswer sweep =
                service.sweep(Fixtures.paper().build(), Goal.ROIME, SweepRequest.of(ItemField.PRICE_SENSITIVITY));
        Step first = sweep.steps().get(0);

        assertThat(sweep.steps())
                .hasSize(21)
                .extracting(Step::value)
                .startsWith(0.05, 0.055)
                .endsWith(0.15);
        assertThat(sweep.change(first)).hasValue(-0.5);
        assertThat(sweep.change(first, Figure.PRICE)).hasValueCloseTo(1.0, within(1e-12));
        assertThat(sweep.change(first, Figure.REORDER_POINT)).isEmpty();
    }

    @Test
    void aPriceSweepFixesThePriceForEachObjectiveWhateverItsEnding() {
        ItemDescription item =
                Fixtures.paper().set(ItemField.PRICE_ENDING, 0.99).build();

        List<Step> steps =
                service.sweep(item, Goal.BOTH, SweepRequest.of(ItemField.PRICE)).steps();

        assertThat(steps).extracting(step -> step.result().objective()).startsWith("roime", "profit", "roime");
        assertThat(steps)
                .filteredOn(step -> step.result().outcome().status() == Status.OPTIMAL)
                .hasSizeGreaterThan(30)
                .allMatch(step ->
                        step.result().outcome().optimum().orElseThrow().policy().price() == step.value());
    }

    @Test
    void aLimitCanBeSweptOnceItHasARange() {
        ItemDescription item = Fixtures.paper().build();
        SweepRequest shelf =
                new SweepRequest(ItemField.MAX_STOCK, OptionalDouble.of(0), OptionalDouble.of(200), OptionalInt.of(3));

        assertThat(service.sweep(item, Goal.PROFIT, shelf).steps())
                .extracting(step -> step.result().outcome().status())
                .containsExactly(Status.INVALID, Status.OPTIMAL, Status.OPTIMAL);
        assertThatThrownBy(() -> service.sweep(item, Goal.PROFIT, SweepRequest.of(ItemField.MAX_STOCK)))
                .hasMessageContaining("Give from and to");
    }

    @Test
    void aPriceSweepSpansTheAllowedPrices() {
        ItemDescription item = Fixtures.paper()
                .set(ItemField.CURRENT_PRICE, 40)
                .set(ItemField.MAX_PRICE_CHANGE, 0.1)
                .build();

        assertThat(service.sweep(item, Goal.PROFIT, SweepRequest.of(ItemField.PRICE))
                        .steps())
                .allMatch(step -> step.result().outcome().status() == Status.OPTIMAL)
                .extracting(Step::value)
                .startsWith(36.0)
                .endsWith(44.0);
    }
}
