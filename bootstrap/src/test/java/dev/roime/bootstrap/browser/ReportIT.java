package dev.roime.bootstrap.browser;

import static dev.roime.bootstrap.browser.Catalogs.HOSTILE_SKU;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportIT {

    @RegisterExtension
    final Browsing browser = new Browsing();

    @TempDir
    Path folder;

    @Test
    void aSolveReportHasTheWorkbenchsChartsAndFetchesNothing() {
        Page page = report("solve " + Run.PAPER_ITEM, "--sku", HOSTILE_SKU);

        page.shows("h1", HOSTILE_SKU).shows(ItemPageIT.PRICES, "46.76", "31.17").showsCharts(ItemPageIT.CHARTS);
        assertThat(page.run("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(page.run("return document.images.length + (window.hit ?? 0)"))
                .isEqualTo(0L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sensitivity            | tornado response                 | −1.94%
            thresholds             | thresholds                       | 36.51
            sweep --vary unit_cost | profit_rate roime price lot_size | 46.76
            sweep --vary price     | profit_rate roime lot_size       | 20.00
            simulate --price 40    | stock stock                      | 40.00
            frontier               | frontier                         | 9,217
            """)
    void anAnalysisHasItsChartsAndItsTable(String command, String charts, String figure) {
        Page page = report(command + " " + Run.PAPER_ITEM).showsCharts(charts.split(" "));

        assertThat(page.texts("td")).contains(figure);
        assertThat(page.texts("main").get(0)).doesNotContain("NaN", "undefined").doesNotContainPattern("\\d{8}");
    }

    @Test
    void anEvaluatedPolicyStandsBesideTheBestOnes() {
        report("evaluate --price 40 --order-level 300 --reorder-point 0 " + Run.PAPER_ITEM)
                .shows(ItemPageIT.PRICES, "40.00", "46.76", "31.17");
    }

    @Test
    void aLongPlanSaysWhatItLeavesOutAndPrintsEveryMatchingRow() throws IOException {
        Page page = report(
                "plan", Catalogs.numbered(folder.resolve("long.csv"), 6000).toString());

        page.showsCharts("leaders", "returns").shows(".pager span", "Rows 1 to 50 of 5,000");
        assertThat(page.texts(".census, .notices li"))
                .contains(
                        "6,000 items. Results: 6,000 optimal.",
                        "Of the 6,000 planned items, this report lists the 5,000 most profitable.");

        page.type("Find", "Item 59").run("dispatchEvent(new Event('beforeprint'))");
        assertThat(page.texts("td .sku")).hasSize(100);
    }

    @Test
    void aBacktestHasItsVerdictItsScoresAndItsCharts() {
        Page page = report(
                        "backtest", Product.ROOT.resolve("examples/sales.csv").toString())
                .showsCharts("total", "item");

        assertThat(page.texts(".verdict").get(0)).startsWith("This fit can be trusted");
        assertThat(
                        page.run(
                                "return [...document.querySelectorAll('.plot')].flatMap(plot => echarts.getInstanceByDom(plot)"
                                        + ".getOption().series).every(line => line.data.length === 20 && line.data[0].value[1] > 0)"))
                .isEqualTo(true);
        assertThat(page.texts("td")).contains("pooled", "separate", "mean");
        assertThat(page.texts("main").get(0)).doesNotContain("NaN", "undefined");
    }

    @Test
    void adviceHasItsDateItsSettingsAndBothTables() {
        Page page = report("advise --order-cost 20 --products", Shops.PRODUCTS.toString(), Shops.ORDERS.toString());

        page.shows("h1", "orders.csv").isAccessible();
        assertThat(page.texts(".eyebrow").get(0)).matches("ROIME · ADVICE OF \\d+ [A-Z]+ \\d{4}");
        assertThat(page.texts(".settings dt")).contains("Order cost: 20", "Holding rate: 25%/year");
        assertThat(page.texts("[aria-label=Prices] .sku")).hasSize(12);
        assertThat(page.click("Orders").texts("[aria-label=Orders] th span"))
                .contains("Order at", "Lot size")
                .doesNotContain("Reorder point");
    }

    private Page report(String call, String... more) {
        Path file = folder.resolve("report.html");
        Run run = Run.of(
                call,
                Stream.concat(Arrays.stream(more), Stream.of("-o", file.toString()))
                        .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return browser.page().open(file.toUri().toString());
    }
}
