package dev.roime.formats.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roime.application.Progress;
import dev.roime.application.analysis.AnalysisService;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanService;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Goal;
import dev.roime.application.solve.SolveService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlReportTest {

    private static final ItemDescription PAPER_ITEM = ItemDescription.builder()
            .set(ItemField.UNIT_COST, 20)
            .set(ItemField.ORDER_COST, 1000)
            .set(ItemField.HOLDING_COST, 15)
            .set(ItemField.DEMAND_SCALE, 6000)
            .set(ItemField.PRICE_SENSITIVITY, 0.1)
            .set(ItemField.STOCK_ELASTICITY, 0.3)
            .build();

    @Test
    void aSolveReportCarriesEveryAnalysis() throws IOException {
        JsonNode study = data(solve(PAPER_ITEM)).path("answer");

        assertThat(study.at("/solution/results/0/price").asDouble()).isCloseTo(46.7584, within(1e-4));
        assertThat(study.at("/prices/results")).hasSize(2 * 61);
        assertThat(study.at("/frontier/results")).hasSize(31);
        assertThat(study.at("/sensitivity/results")).isNotEmpty();
        assertThat(study.at("/thresholds/results")).hasSize(6);
        assertThat(study.path("sweeps")).hasSize(6);
    }

    @Test
    void anAnalysisThatDoesNotApplyIsLeftOut() throws IOException {
        String html =
                solve(PAPER_ITEM.toBuilder().set(ItemField.STOCK_ELASTICITY, 0).build());

        assertThat(data(html).at("/answer/sweeps").findValuesAsText("vary"))
                .hasSize(5)
                .doesNotContain("stock_elasticity");
    }

    @ParameterizedTest
    @ValueSource(strings = {"</script><script>alert(1)</script>", "<!--<script>", "{{echarts}} $1 \\", "Café \u2028 茶"})
    void aNameStaysText(String sku) throws IOException {
        String html = solve(PAPER_ITEM.toBuilder().set(ItemField.SKU, sku).build());

        assertThat(data(html).at("/item/sku").asText()).isEqualTo(sku);
        assertThat(script(html, "id=\"report-data\">")).doesNotContain("<");
    }

    @Test
    void everyModuleThatIsImportedIsInTheFile() throws IOException {
        JsonNode modules = new ObjectMapper()
                .readTree(script(solve(PAPER_ITEM), "\"importmap\">"))
                .path("imports");
        Pattern imported = Pattern.compile("(?m)from \"([^\"]+)\";$");

        assertThat(modules.has("chart.js")).isTrue();
        for (JsonNode url : modules) {
            byte[] source = Base64.getDecoder()
                    .decode(url.asText().substring(url.asText().indexOf(',') + 1));
            assertThat(imported.matcher(new String(source, StandardCharsets.UTF_8))
                            .results())
                    .allSatisfy(found -> assertThat(modules.has(found.group(1)))
                            .as(found.group())
                            .isTrue());
        }
    }

    @Test
    void aShortPlanIsWholeAndInOrder() throws IOException {
        JsonNode plan = plan(List.of(entry("small", 3000), entry("broken", -1), entry("large", 9000)));

        assertThat(plan.path("results").findValuesAsText("sku")).containsExactly("small", "broken", "large");
        assertThat(plan.path("notices")).isEmpty();
    }

    @Test
    void aLongPlanKeepsTheMostProfitableAndTheFirstProblemsAndSaysSo() throws IOException {
        List<CatalogEntry> entries = new ArrayList<>();
        for (int i = 0; i < 6000; i++) {
            entries.add(entry("good " + i, 3000 + i));
            entries.add(entry("bad " + i, -1));
        }

        JsonNode plan = plan(entries);

        assertThat(plan.path("results").findValuesAsText("sku"))
                .hasSize(HtmlPlanReport.MOST_PROFITABLE + HtmlPlanReport.FIRST_PROBLEMS)
                .contains("good 1000", "good 5999", "bad 0", "bad 999")
                .doesNotContain("good 999", "bad 1000");
        assertThat(plan.path("items").asInt()).isEqualTo(12_000);
        assertThat(plan.path("notices").toString())
                .contains("Of the 6,000 planned items, this report lists the 5,000 most profitable.")
                .contains("Of the 6,000 items with a problem, this report lists the first 1,000.");
    }

    private static CatalogEntry entry(String sku, double demandScale) {
        return CatalogEntry.of(PAPER_ITEM.toBuilder()
                .set(ItemField.SKU, sku)
                .set(ItemField.DEMAND_SCALE, demandScale)
                .build());
    }

    private static JsonNode plan(List<CatalogEntry> entries) throws IOException {
        ItemSource source = ItemSource.of(entries);
        HtmlPlanReport report = new HtmlPlanReport("Plan", source.fields());
        PlanSummary summary = new PlanService().plan(source, Goal.ROIME, report, Progress.NONE);
        return data(text(report.finish(summary, List.of()))).path("answer");
    }

    private static String solve(ItemDescription item) throws IOException {
        return text(
                HtmlReport.solve(item, Goal.BOTH, new SolveService().solve(item, Goal.BOTH), new AnalysisService()));
    }

    private static String text(HtmlReport report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeTo(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static JsonNode data(String html) throws IOException {
        return new ObjectMapper().readTree(script(html, "id=\"report-data\">"));
    }

    /** A script element's content, up to where a browser would end it. */
    private static String script(String html, String endOfOpeningTag) {
        int start = html.indexOf(endOfOpeningTag) + endOfOpeningTag.length();
        return html.substring(start, html.indexOf("</script", start));
    }
}
