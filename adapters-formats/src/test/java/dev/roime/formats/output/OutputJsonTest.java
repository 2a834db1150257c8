package dev.roime.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.Result;
import dev.roime.application.solve.Solution;
import dev.roime.domain.cycle.CostSplit;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OutputJsonTest {
    private static final PlanReport PLAN = PlanReport.forFields(Set.of());

    @Test
    void writesAPlanWithItsSummary() throws IOException {
        List<PlannedItem> items = new ArrayList<>(Collections.nCopies(2500, Samples.optimal("=\"é\ud83d")));
        items.add(Samples.planned("", Outcome.without(Status.INVALID, "Bad.")));

        JsonNode plan =
                json(PLAN.withItems().whole(items, Samples.summary(Samples.totals("roime")), List.of("First.")));

        assertThat(plan.get("results")).hasSize(2501);
        assertThat(plan.at("/results/0/sku").textValue()).isEqualTo("=\"é\ud83d");
        assertThat(plan.at("/results/0/cycle_time").doubleValue()).isEqualTo(0.1 + 0.2);
        assertThat(plan.at("/results/2500/price").isNull()).isTrue();
        assertThat(plan.at("/results/2500/item")).hasToString("{\"unit_cost\":20}");
        assertThat(plan.get("totals"))
                .hasToString("{\"expense_rate\":200,\"profit_rate\":50,\"roime\":0.25,\"objective\":\"roime\"}");
        assertThat(plan.get("statuses")).hasToString("{\"optimal\":2}");
        assertThat(plan.get("notices")).hasToString("[\"First.\",\"Mind this.\"]");
        assertThat(plan.get("period").textValue()).isEqualTo("week");
    }

    @Test
    void totalsAreNullOrByObjectiveOrCarryTheBudgetsFigures() throws IOException {
        Totals budget = new Totals("hurdle", 0, 0, OptionalDouble.of(0.5), OptionalDouble.of(7));

        assertThat(totals().isNull()).isTrue();
        assertThat(totals(Samples.totals("roime"), Samples.totals("profit")).fieldNames())
                .toIterable()
                .containsExactly("roime", "profit");
        assertThat(totals(budget))
                .hasToString(
                        "{\"expense_rate\":0,\"profit_rate\":0,\"roime\":null,\"hurdle\":0.5,\"upper_bound\":7,\"objective\":\"hurdle\"}");
    }

    @Test
    void explainsOnlyWhenAsked() throws IOException {
        Solution solution = new Solution(
                Samples.optimal("a").results(),
                Optional.empty(),
                List.of(new Solution.Breakdown("roime", new CostSplit(1, 2, 3), List.of(144.0, 0.0))));

        assertThat(json(Reports.solve(solution, false)).has("explanation")).isFalse();
        assertThat(json(Reports.solve(solution, true)).get("explanation"))
                .hasToString(
                        "{\"A\":null,\"B\":null,\"gamma\":null,\"delta\":null,\"breakdowns\":[{\"objective\":\"roime\","
                                + "\"purchasing\":1,\"ordering\":2,\"holding\":3,\"stock\":[144,0]}],\"trade_off\":null}");
    }

    @Test
    void aSweepGivesChangesAgainstItsBase() throws IOException {
        List<Result> base = Samples.optimal("a").results();
        JsonNode sweep = json(Reports.sweep(
                new SweepAnswer(ItemField.UNIT_COST, OptionalDouble.of(20), base, List.of(new Step(10, base.get(0))))));

        assertThat(sweep.at("/results/0/change").doubleValue()).isEqualTo(-0.5);
        assertThat(sweep.at("/results/0/price_change")).hasToString("0");
        assertThat(sweep.at("/results/0/reorder_point_change").isNull()).isTrue();
        assertThat(sweep.at("/base/0/price").doubleValue()).isEqualTo(46.5);
        assertThat(sweep.get("vary").textValue()).isEqualTo("unit_cost");
    }

    private static JsonNode totals(Totals... totals) throws IOException {
        return json(PLAN.whole(List.of(), Samples.summary(totals), List.of())).get("totals");
    }

    private static JsonNode json(Report report) throws IOException {
        return new ObjectMapper().readTree(Samples.bytes(OutputFormat.JSON, report));
    }
}
