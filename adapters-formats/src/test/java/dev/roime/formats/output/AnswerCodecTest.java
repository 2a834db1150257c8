package dev.roime.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanService;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Status;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerCodecTest {
    private static final AnswerCodec<Answer> CODEC = AnswerCodec.of(Answer.class, answer -> answer, answer -> answer);
    private static final ItemDescription ITEM = ItemDescription.builder()
            .set(ItemField.SKU, "a")
            .set(ItemField.UNIT_COST, 0.1 + 0.2)
            .build();

    private record Score(double error, OptionalInt periods) {}

    private record Row(
            @JsonUnwrapped ItemDescription item,
            LocalDate date,
            Optional<Status> fitStatus,
            @JsonUnwrapped Score score,
            @JsonInclude(JsonInclude.Include.NON_ABSENT) OptionalDouble stock,
            boolean held,
            List<String> notices) {}

    private record Answer(List<Row> results, Map<String, Score> scores, List<Notice> details) {}

    private record Advice(@JsonUnwrapped Result result, String action) {}

    private record Advised(
            List<Advice> results, @JsonUnwrapped PlanSummary summary) {}

    @Test
    void aRecordGivesItsColumnsAndReadsBackTheSame() throws IOException {
        LocalDate day = LocalDate.of(2026, 3, 2);
        Score score = new Score(0.5, OptionalInt.of(3));
        Answer answer = new Answer(
                List.of(
                        new Row(
                                ITEM,
                                day,
                                Optional.of(Status.OPTIMAL),
                                score,
                                OptionalDouble.empty(),
                                true,
                                List.of("x", "y")),
                        new Row(
                                ItemDescription.empty(),
                                day,
                                Optional.empty(),
                                new Score(1, OptionalInt.empty()),
                                OptionalDouble.empty(),
                                false,
                                List.of())),
                Map.of("pooled", score),
                List.of(Notice.about("odd", List.of("price"))
                        .figure("rows", 2)
                        .remedy("by", "sku")
                        .verbatim("Odd.")));

        assertThat(text(OutputFormat.CSV, CODEC.report(answer))).isEqualTo("""
                sku,unit_cost,date,fit_status,error,periods,held,notices
                a,0.30000000000000004,2026-03-02,optimal,0.5,3,true,x|y
                ,,2026-03-02,,1,,false,
                """);
        assertThat(CODEC.read(stream(text(OutputFormat.JSON, CODEC.report(answer)))))
                .isEqualTo(answer);
    }

    @Test
    void resultsAndASummaryMayBeUnwrapped() throws IOException {
        AnswerCodec<Advised> codec = AnswerCodec.of(Advised.class, answer -> answer, answer -> answer);
        CatalogEntry entry = CatalogEntry.of(
                ITEM.toBuilder()
                        .set(ItemField.ORDER_COST, 10)
                        .set(ItemField.HOLDING_COST, 1)
                        .set(ItemField.DEMAND_SCALE, 6000)
                        .set(ItemField.PRICE_SENSITIVITY, 0.1)
                        .build(),
                fault -> fault);
        for (Goal goal : List.of(Goal.PROFIT, Goal.BOTH)) {
            List<Advice> rows = new ArrayList<>();
            PlanSummary summary = new PlanService()
                    .plan(
                            ItemSource.of(List.of(entry)),
                            goal,
                            batch -> batch.get(0).results().forEach(result -> rows.add(new Advice(result, "keep"))),
                            Progress.NONE);
            Advised answer = new Advised(rows, summary);

            assertThat(summary.totals()).isNotEmpty();
            assertThat(codec.read(stream(text(OutputFormat.JSON, codec.report(answer)))))
                    .isEqualTo(answer);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"results": [{"error": 1, "held": true}]}                                          | date
            {"results": [{"date": "2026-03-02", "error": 1, "held": true, "fit_status": "x"}]} | fit_status is "x"
            {"results": [], "scores": {"pooled": {"error": null}}}                                            | error
            null                                                                               | empty
            {}                                                                                 | results
            """)
    void anotherShapeIsRefusedByItsKey(String json, String complaint) {
        assertThatThrownBy(() -> CODEC.read(stream(json)))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(complaint);
    }

    private static String text(OutputFormat format, Report report) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(report, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static InputStream stream(String json) {
        return new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8));
    }
}
