package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.StreamSupport;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviseCommandTest {
    private static final String EXAMPLE =
            "advise ../examples/orders.csv --products ../examples/products.csv --order-cost 20";
    private static final int WEEKS = 60;

    @TempDir
    Path folder;

    /** Weekly rows of an item that sells 100 at today's price of 10, with prices from 8 to 12 before. */
    private static List<String> weeks(String sku, double elasticity, int weeks) {
        SplittableRandom random = new SplittableRandom(sku.hashCode());
        List<String> rows = new ArrayList<>();
        for (int week = 0; week < weeks; week++) {
            double price = week >= WEEKS - 6 ? 10 : 8 + (week / 6 * 3) % 5;
            double units = 100 * Math.pow(price / 10, -elasticity) * random.nextDouble(0.95, 1.05);
            rows.add(sku + "," + LocalDate.of(2025, 1, 6).plusWeeks(week) + "," + price + "," + Math.round(units));
        }
        return rows;
    }

    /** Tea hardly minds its price, soap does, and wax stopped selling half-way. */
    private Run advise(String products, String options) throws IOException {
        List<String> sales = new ArrayList<>(List.of("sku,date,price,units"));
        sales.addAll(weeks("tea", 1.2, WEEKS));
        sales.addAll(weeks("soap", 4, WEEKS));
        sales.addAll(weeks("wax", 2, WEEKS / 2));
        return Run.of(
                ("advise --format json " + options).strip(),
                Files.write(folder.resolve("sales.csv"), sales).toString(),
                "--products",
                Files.writeString(folder.resolve("products.csv"), products).toString());
    }

    private static List<JsonNode> list(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).toList();
    }

    private static JsonNode row(JsonNode advice, String sku) {
        return list(advice.get("results")).stream()
                .filter(row -> row.get("sku").asText().equals(sku))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> codes(JsonNode row) {
        return list(row.get("notices")).stream().map(JsonNode::asText).toList();
    }

    @Test
    void pricesMoveTheWayThatGainsAndWhatStoppedSellingGetsNoLot() throws IOException {
        JsonNode advice =
                advise("sku,cost\ntea,6\nsoap,5\nwax,6\n", "--order-cost 5").json();

        JsonNode tea = row(advice, "tea");
        assertThat(tea.get("action").asText()).isEqualTo("raise");
        assertThat(tea.get("price").asDouble()).isEqualTo(11);
        assertThat(tea.get("price_gain").asDouble())
                .isCloseTo(5 * 100 * Math.pow(1.1, -1.2) - 4 * 100, withinPercentage(20));
        assertThat(row(advice, "soap").get("action").asText()).isEqualTo("lower");
        assertThat(row(advice, "wax").get("action").asText()).isEqualTo("stop");
        assertThat(row(advice, "wax").get("lot_size").isNull()).isTrue();
    }

    @Test
    void theExampleKeepsToTheSafeDefaultsAndItsGainsAddUp() {
        JsonNode advice = Run.of(EXAMPLE + " --format json").json();

        List<JsonNode> rows = list(advice.get("results"));
        assertThat(rows).hasSize(12).allSatisfy(row -> {
            assertThat(row.get("price_change").asDouble()).isBetween(-0.1, 0.1);
            assertThat(Math.round(100 * row.get("price").asDouble()) % 50).isEqualTo(49);
            assertThat(row.get("lot_size").asDouble() % 1).isZero();
            assertThat(row.get("availability").asDouble()).isGreaterThanOrEqualTo(0.95);
            assertThat(row.get("order_now").asDouble() > 0)
                    .isEqualTo(row.get("stock_on_hand").asDouble()
                            <= row.get("order_at").asDouble());
        });
        double gain = advice.at("/gain/expected").asDouble();
        assertThat(rows.stream()
                        .mapToDouble(row -> row.get("price_gain").asDouble())
                        .sum())
                .isPositive()
                .isCloseTo(gain, within(1e-6));
        assertThat(advice.at("/plans/0/profit_rate").asDouble()
                        - advice.at("/today/profit_rate").asDouble())
                .isCloseTo(gain, within(1e-6));
        assertThat(advice.at("/plans/2/roime").asDouble())
                .isGreaterThan(advice.at("/plans/1/roime").asDouble());
    }

    @Test
    void theTerminalReadsFromTheWholeToTheAssumptions() {
        assertThat(String.join(" ", Run.of(EXAMPLE).lines()))
                .containsSubsequence(
                        "should change profit by +",
                        "Today's prices",
                        "Most profit",
                        "Best return",
                        "on each sale",
                        "falls to \"Order at\"",
                        "unseen",
                        "not an experiment",
                        "--holding-rate 25%/year",
                        "--max-price-change 10%")
                .doesNotContainIgnoringCase("reorder point");
    }

    @Test
    void aWorkbookHasABuyersSheetsAndTheAssumptionsAreStillPrinted() throws IOException {
        Path file = folder.resolve("advice.xlsx");

        Run run = Run.of(EXAMPLE + " -o", file.toString());

        assertThat(run.err()).contains("should change profit", "Assumed (--holding-rate 25%/year)");
        try (ZipFile book = new ZipFile(file.toFile())) {
            assertThat(book.getInputStream(book.getEntry("xl/workbook.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .containsSubsequence("Summary", "Price changes", "Reorder rules", "Legend");
        }
    }

    @Test
    void itAsksOnceForBothCostsThatItCannotAssume() throws IOException {
        Run run = advise("sku,name\ntea,Tea\n", "");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--order-cost 20 --margin 40%");
    }

    @Test
    void aMarginFillsOnlyTheMissingCostsAndIsTakenWithoutTax() throws IOException {
        JsonNode advice = advise("sku,cost\ntea,7\nsoap,\n", "--order-cost 5 --margin 40% --tax-rate 25%")
                .json();

        assertThat(row(advice, "tea").get("unit_cost").asDouble()).isEqualTo(7);
        assertThat(row(advice, "soap").get("unit_cost").asDouble()).isCloseTo(4.8, within(1e-9));
    }

    @Test
    void anItemWithoutACostStopsNoOther() throws IOException {
        Run run = advise("sku,cost\ntea,7\nsoap,\n", "--order-cost 5");

        assertThat(run.status()).isEqualTo(1);
        assertThat(row(run.json(), "tea").get("action").asText()).isEqualTo("raise");
        assertThat(row(run.json(), "soap").get("message").asText()).contains("unit_cost");
    }

    @Test
    void anItemThatSellsAtALossIsFlaggedAndKeepsARule() throws IOException {
        JsonNode tea =
                row(advise("sku,cost\ntea,12\nsoap,5\n", "--order-cost 5").json(), "tea");

        assertThat(codes(tea)).contains("sells_at_a_loss");
        assertThat(tea.get("lot_size").asDouble()).isPositive();
    }

    @Test
    void aPriceWithTaxAndNoRateGetsAQuestion() throws IOException {
        Run run = advise("sku,Price incl. VAT,cost\ntea,10,6\n", "--order-cost 5");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--tax-rate");
    }

    @Test
    void noLotLastsYearsUnlessTheMinimumOrderDoes() throws IOException {
        JsonNode advice = advise("sku,cost,min_order\ntea,0.01,\nsoap,0.01,20000\n", "--order-cost 50")
                .json();

        assertThat(row(advice, "tea").get("cycle_time").asDouble()).isLessThan(53);
        assertThat(row(advice, "soap").get("lot_size").asDouble()).isGreaterThanOrEqualTo(20_000);
    }

    @Test
    void aBudgetIsNotOverspent() {
        JsonNode advice = Run.of(EXAMPLE + " --budget 1500 --format json").json();

        assertThat(advice.at("/plans/0/expense_rate").asDouble()).isBetween(1300.0, 1500.0);
        assertThat(advice.get("details").findValuesAsText("code")).contains("budget_binds");
    }

    @ParameterizedTest
    @CsvSource({"--order-cost 40", "--order-cost 40 --service-level 95%"})
    void salesThatComeInTensAreReorderedAtTenOrMore(String options) {
        Run run = Run.of(
                "advise --lead-time 2days --format json " + options,
                "src/test/resources/dev/roime/bootstrap/reports/lumpy.csv");

        assertThat(row(run.json(), "Hinge").get("order_at").asDouble()).isGreaterThanOrEqualTo(10);
    }

    @Test
    void aShelfThatSellsIsKeptNoFullerThanItOftenWas() {
        JsonNode advice = Run.of("advise ../examples/sales.csv --order-cost 40 --format json")
                .json();

        assertThat(list(advice.get("results")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("order_level").asDouble())
                        .isLessThanOrEqualTo(row.at("/item/observed_max_stock").asDouble()));
    }

    @Test
    void aCasesCostMovesNoPrice() throws IOException {
        JsonNode advice = advise("sku,price,cost,diversion\ntea,10,6,0.5\nsoap,10,72,0.5", "--order-cost 5")
                .json();

        assertThat(row(advice, "soap").get("action").asText()).isEqualTo("keep");
        assertThat(row(advice, "soap").get("lot_size").asDouble()).isPositive();
        assertThat(row(advice, "tea").get("action").asText()).isEqualTo("raise");
    }

    @Test
    void aListThatMatchesNothingIsWhyCostsAreMissing() throws IOException {
        assertThat(advise("sku,cost\nT-1,6", "--order-cost 5").err()).contains("lacks 3 items that sold", "T-1");
    }

    @Test
    void aLeadTimeWithoutAUnitIsAmongTheAssumptions() throws IOException {
        assertThat(advise("sku,cost\ntea,6", "--order-cost 5 --lead-time 7").out())
                .contains("names no unit");
        assertThat(advise("sku,cost\ntea,6", "--order-cost 5 --lead-time 7days").out())
                .doesNotContain("names no unit");
    }
}
