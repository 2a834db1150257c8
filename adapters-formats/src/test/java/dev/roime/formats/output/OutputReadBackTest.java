package dev.roime.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.application.solve.Appraisal;
import dev.roime.application.solve.Solution;
import dev.roime.domain.analysis.Effect;
import dev.roime.domain.analysis.PaperConstants;
import dev.roime.domain.analysis.ProfitableRange;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.cycle.CostSplit;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import dev.roime.formats.internal.answer.ResultReader;
import dev.roime.formats.internal.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OutputReadBackTest {
    private static final Result BEST = new Result(
            " é|\"",
            "roime",
            new Outcome(Status.OPTIMAL, Optional.of(Samples.EVALUATION), List.of("max_stock", "price"), "Note."),
            Optional.of(new Result.Baseline(-1.0 / 3, Double.MIN_VALUE)));
    private static final Result NONE =
            new Result("", "profit", Outcome.without(Status.UNBOUNDED, "Set a limit."), Optional.empty());

    @Test
    void everyAnswerAboutAnItemComesBackTheSame() throws IOException {
        Solution solution = new Solution(
                List.of(BEST, NONE),
                Optional.of(new PaperConstants(1, 2.5, 3e-200, -4)),
                List.of(new Solution.Breakdown("roime", new CostSplit(1, 2, 3), List.of(144.0, 0.1))));
        Appraisal appraisal = new Appraisal("a", Samples.EVALUATION, List.of("pack_size"), BEST, NONE);
        Sensitivity sensitivity = new Sensitivity(
                List.of(new Effect("roime", Parameter.UNIT_COST, Figure.ROIME, -0.1, OptionalDouble.empty())),
                List.of("So."));
        Thresholds thresholds = new Thresholds(
                List.of(new ProfitableRange(Parameter.ORDER_COST, 1, OptionalDouble.empty(), OptionalDouble.of(2))),
                List.of());
        List<Step> steps = List.of(new Step(0.5, BEST), new Step(1, NONE));
        SweepAnswer sweep = new SweepAnswer(ItemField.PRICE, OptionalDouble.empty(), List.of(BEST), steps);

        assertThat(ItemAnswers.solve().read(bytes(Reports.solve(solution, true))))
                .isEqualTo(solution);
        assertThat(ItemAnswers.evaluate().read(bytes(Reports.evaluate(appraisal))))
                .isEqualTo(appraisal);
        assertThat(ItemAnswers.sensitivity().read(bytes(Reports.sensitivity(sensitivity))))
                .isEqualTo(sensitivity);
        assertThat(ItemAnswers.thresholds().read(bytes(Reports.thresholds(thresholds))))
                .isEqualTo(thresholds);
        assertThat(ItemAnswers.sweep().read(bytes(Reports.sweep(sweep)))).isEqualTo(sweep);
        assertThat(ItemAnswers.frontier().read(bytes(Reports.frontier(steps)))).isEqualTo(steps);
    }

    @Test
    void aPlanComesBackTheSame() throws IOException {
        PlannedItem item = Samples.optimal("a");
        Map<Goal, PlanSummary> summaries = Map.of(
                Goal.PROFIT, Samples.summary(Samples.totals("profit")),
                Goal.BOTH, Samples.summary(Samples.totals("roime"), Samples.totals("profit")),
                Goal.ROIME, Samples.summary());

        for (Map.Entry<Goal, PlanSummary> each : summaries.entrySet()) {
            JsonObject plan =
                    json(PlanReport.forFields(Set.of()).withItems().whole(List.of(item), each.getValue(), List.of()));

            assertThat(ResultReader.summary(plan, each.getKey())).isEqualTo(each.getValue());
            assertThat(plan.objects("results", row -> ResultReader.item(row.object("item"))))
                    .containsExactly(item.entry().description());
        }
    }

    @Test
    void namesTheKeyThatIsMissingOrOfAnotherType() throws IOException {
        JsonObject row = new JsonObject(
                "row", new ObjectMapper().readTree("{\"status\":\"optimal\",\"price\":\"1\",\"n\":1.5}"));

        assertThatThrownBy(() -> ResultReader.result(row)).hasMessage("price must be a JSON number.");
        assertThatThrownBy(() -> row.text("sku")).hasMessage("sku is missing.");
        assertThatThrownBy(() -> row.count("n")).hasMessageContaining("whole number");
    }

    private static JsonObject json(Report report) throws IOException {
        return new JsonObject("answer", new ObjectMapper().readTree(Samples.bytes(OutputFormat.JSON, report)));
    }

    private static InputStream bytes(Report report) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OutputFormat.JSON.write(report, out);
        return new ByteArrayInputStream(out.toByteArray());
    }
}
