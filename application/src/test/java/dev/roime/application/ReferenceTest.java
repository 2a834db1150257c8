package dev.roime.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roime.application.analysis.AnalysisService;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanService;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.application.solve.SolveService;
import dev.roime.domain.analysis.Effect;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the use cases against answers that were computed apart from Roime. */
class ReferenceTest {
    @ParameterizedTest
    @CsvSource({"basic, 1e-9, 1e-9", "limits, 1e-7, 1e-3", "extensions, 1e-7, 1e-3"})
    void plans(String name, double goalTolerance, double otherTolerance) throws IOException {
        List<Result> results = new ArrayList<>();
        ItemSource items = ItemSource.of(Fixtures.reference(name).stream()
                .map(Fixtures::item)
                .map(CatalogEntry::of)
                .toList());

        new PlanService()
                .plan(items, Goal.BOTH, batch -> batch.forEach(item -> results.addAll(item.results())), Progress.NONE);

        assertThat(results).zipSatisfy(Fixtures.reference(name + ".expected"), (result, expected) -> {
            assertThat(List.of(
                            result.sku(),
                            result.objective(),
                            result.outcome().status().key()))
                    .containsExactly(expected.get("sku"), expected.get("objective"), expected.get("status"));
            Figure goal = result.objective().equals("roime") ? Figure.ROIME : Figure.PROFIT_RATE;
            result.outcome()
                    .optimum()
                    .ifPresent(best ->
                            assertFigures(best, expected, figure -> figure == goal ? goalTolerance : otherTolerance));
        });
    }

    @Test
    void plansUnderRandomDemand() throws IOException {
        List<Result> results = Fixtures.reference("random").stream()
                .flatMap(row -> new SolveService().solve(Fixtures.item(row), Goal.BOTH).results().stream())
                .toList();

        assertThat(results).zipSatisfy(Fixtures.reference("random.expected"), (result, expected) -> {
            Evaluation best = result.outcome().optimum().orElseThrow();
            Figure goal = expected.get("objective").equals("roime") ? Figure.ROIME : Figure.PROFIT_RATE;
            for (Figure figure :
                    List.of(Figure.PRICE, Figure.ORDER_AT, Figure.LOT_SIZE, Figure.PROFIT_RATE, Figure.ROIME)) {
                assertThat(best.get(figure))
                        .as("%s of %s", figure, expected)
                        .isCloseTo(
                                Double.parseDouble(expected.get(figure.key())),
                                withinPercentage(figure == goal ? 1e-7 : 1e-3));
            }
            assertThat(best.availability())
                    .hasValueCloseTo(Double.parseDouble(expected.get("availability")), within(1e-6));
        });
    }

    @Test
    void thePapersFrontier() throws IOException {
        for (Map<String, String> expected : Fixtures.reference("paper-frontier")) {
            Goal goal = Goal.hurdleRate(Double.parseDouble(expected.get("hurdle")));

            Result result = new SolveService()
                    .solve(Fixtures.paper().build(), goal)
                    .results()
                    .get(0);

            assertFigures(result.outcome().optimum().orElseThrow(), expected, figure -> 1e-9);
        }
    }

    @Test
    void thePapersSensitivities() throws IOException {
        List<Effect> effects = new AnalysisService()
                .sensitivity(Fixtures.paper().build(), Goal.BOTH)
                .effects();

        assertThat(effects).zipSatisfy(Fixtures.reference("paper-sensitivity"), (effect, expected) -> {
            assertThat(List.of(
                            effect.objective(),
                            effect.parameter().key(),
                            effect.output().key()))
                    .containsExactly(expected.get("objective"), expected.get("parameter"), expected.get("output"));
            assertThat(effect.derivative())
                    .isCloseTo(Double.parseDouble(expected.get("derivative")), withinPercentage(1e-7));
            assertThat(effect.elasticity().isPresent()).isEqualTo(expected.containsKey("elasticity"));
            effect.elasticity()
                    .ifPresent(value -> assertThat(value)
                            .isCloseTo(Double.parseDouble(expected.get("elasticity")), withinPercentage(1e-7)));
        });
    }

    private static void assertFigures(
            Evaluation actual, Map<String, String> expected, ToDoubleFunction<Figure> tolerance) {
        for (Figure figure : EnumSet.range(Figure.PRICE, Figure.ROIME)) {
            double size =
                    Double.parseDouble(expected.get(figure == Figure.REORDER_POINT ? "order_level" : figure.key()));
            assertThat(actual.get(figure))
                    .as(figure.key())
                    .isCloseTo(
                            Double.parseDouble(expected.get(figure.key())),
                            within(tolerance.applyAsDouble(figure) * size));
        }
    }
}
