package dev.roime.formats.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanService;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.Imported;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Saved;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioDiff;
import dev.roime.application.scenario.ScenarioPage;
import dev.roime.application.scenario.StoredPlan;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.formats.output.DiffReport;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.Report;
import dev.roime.formats.output.ScenarioReports;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioJsonTest {
    private static final String TEXT = "=\"ü\" 春 🍊 \\ \n\0";
    private static final Scenario BOTH = scenario(1, Goal.BOTH, 20);
    private static final Scenario BUDGET = scenario(2, Goal.within(Budget.of(1e5 / 3, Period.YEAR)), 0.1 + 0.2);

    @Test
    void everyAnswerReadsBackAsItWas() throws IOException {
        ScenarioPage page = new ScenarioPage(List.of(BOTH.revision(), BUDGET.revision()), Optional.of(TEXT));
        Saved saved = new Saved(BUDGET.revision(), true);
        List<Imported> imported = List.of(new Imported(TEXT, 1, 3, true), new Imported("b", 2, 2, false));

        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        ScenarioReports.show(StoredPlan.of(BOTH), OutputFormat.JSON, shown);
        assertThat(contents(ExportFile.readRevision(stream(shown.toString(StandardCharsets.UTF_8)))))
                .isEqualTo(contents(BOTH));
        assertThat(ScenarioReports.list().read(stream(ScenarioReports.list().report(page))))
                .isEqualTo(page);
        assertThat(ScenarioReports.saved().read(stream(ScenarioReports.saved().report(saved))))
                .isEqualTo(saved);
        assertThat(ScenarioReports.imported()
                        .read(stream(ScenarioReports.imported().report(imported))))
                .isEqualTo(imported);
    }

    @Test
    void anExportReadsBackAsItWas() {
        assertThat(read(export(BOTH, BUDGET))).containsExactly(contents(BOTH), contents(BUDGET));
        assertThat(read(export())).isEmpty();
    }

    @Test
    void anExportThatIsCutAnywhereOrDoubledIsRefused() {
        String export = export(BOTH).strip();

        for (int length = 0; length < export.length(); length++) {
            String cut = export.substring(0, length);
            assertThatThrownBy(() -> read(cut)).as(cut).isInstanceOf(RoimeException.class);
        }
        assertThatThrownBy(() -> read(export + export)).hasMessageContaining("one export at a time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    "format_version":1    | "format_version":2         | written by a newer Roime
                    roime-scenarios       | something-else             | not an export
                    "revision":1          | "revision":0               | revision is 0
                    "revision":1          | "revision":4294967297      | too large
                    "items":3             | "items":4                  | 2 for each of its 4 items
                    "objective":"profit"  | "objective":"roime"        | must have the profit result
                    "status":"optimal"    | "status":"fine"            | status is "fine"
                    "unit_cost":20        | "unit_cost":"20"           | unit_cost must be a JSON number
                    "unit_cost":20        | "unit_cots":20             | unit_cots is no field
                    2026-03-01T           | yesterday                  | must be a time like
                    2026-03-01T           | +12026-03-01T              | in the years 1970 to 9999
                    """)
    void aWrongValueInAnExportIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(export(BOTH).replace(right, wrong)))
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anEndlessListIsRefusedBeforeItFillsTheMemory() {
        String padded = export(BOTH).replace("\"notices\":[", "\"notices\":[" + "\"\",".repeat(100_000));

        assertThatThrownBy(() -> read(padded)).hasMessageContaining("far longer");
    }

    @Test
    void aDiffHasTheInputsAndTheirEffect() throws IOException {
        JsonNode diff = new ObjectMapper()
                .readTree(text(DiffReport.of(ScenarioDiff.between(BOTH, scenario(2, Goal.ROIME, 22.5)))));

        assertThat(diff.get("results")).hasSize(1);
        JsonNode row = diff.at("/results/0");
        assertThat(row.get("inputs").asText()).isEqualTo("unit_cost: 20 -> 22.5");
        assertThat(row.get("price_change").asDouble())
                .isPositive()
                .isEqualTo(row.get("price_after").asDouble()
                        - row.get("price_before").asDouble());
        assertThat(diff.at("/totals/0/profit_rate_change").asDouble())
                .isCloseTo(row.get("profit_rate_change").asDouble(), within(1e-8));
        assertThat(diff.get("unchanged").asInt()).isEqualTo(2);
        assertThat(diff.at("/notices/0").asText()).isEqualTo("The goal changed from \"both\" to \"roime\".");
    }

    private static Scenario scenario(int number, Goal goal, double unitCost) {
        ItemDescription.Builder item = ItemDescription.builder()
                .set(ItemField.PERIOD, "year")
                .set(ItemField.UNIT_COST, 21)
                .set(ItemField.ORDER_COST, 1000)
                .set(ItemField.HOLDING_COST, 15)
                .set(ItemField.DEMAND_SCALE, 6000)
                .set(ItemField.PRICE_SENSITIVITY, 0.1)
                .set(ItemField.STOCK_ELASTICITY, 0.3);
        List<CatalogEntry> entries = List.of(
                CatalogEntry.of(item.build()),
                new CatalogEntry.Invalid(item.build(), "Line 3: " + TEXT),
                CatalogEntry.of(item.set(ItemField.SKU, TEXT)
                        .set(ItemField.UNIT_COST, unitCost)
                        .set(ItemField.CURRENT_PRICE, 40)
                        .set(ItemField.CURRENT_LOT_SIZE, 100)
                        .build()));
        List<PlannedItem> items = new ArrayList<>();
        PlanSummary summary = new PlanService().plan(ItemSource.of(entries), goal, items::addAll, Progress.NONE);
        return new Scenario(
                new Revision(TEXT, number, Instant.parse("2026-03-01T09:30:00.120Z"), "0.1.0", TEXT, goal, summary),
                items);
    }

    private static List<Object> contents(Scenario scenario) {
        return List.of(
                scenario.revision(),
                scenario.items().stream()
                        .map(item -> List.of(item.entry().description(), Scenario.problemOf(item), item.results()))
                        .toList());
    }

    private static String export(Scenario... revisions) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExportFile.write(List.of(revisions).iterator(), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<List<Object>> read(String export) {
        List<List<Object>> revisions = new ArrayList<>();
        ExportFile.read(stream(export)).forEachRemaining(scenario -> revisions.add(contents(scenario)));
        return revisions;
    }

    private static InputStream stream(Report report) {
        return stream(text(report));
    }

    private static String text(Report report) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OutputFormat.JSON.write(report, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
