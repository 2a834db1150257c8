package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plan says about slips in its input, and about answers that a buyer should not take as they are. */
class PlanNoticesTest {

    private static final String PLAN =
            "plan - --order-cost 40 --holding-rate 25%/year --objective profit --period week --stock-elasticity 0";
    private static final String HEADER = "sku,current_price,unit_cost,demand,elasticity";

    @Test
    void aPercentageWithoutItsSignIsDoubted() throws IOException {
        JsonNode answer = plan(report("percent"), "--format json").json();

        assertThat(answer.get("results"))
                .map(row -> row.get("notices").toString())
                .containsExactly(
                        "[]", "[\"doubtful_value\"]", "[\"doubtful_value\",\"far_from_today\"]", "[\"invalid_value\"]");
        assertThat(details(answer, "doubtful_value"))
                .map(detail -> detail.at("/fields/0").asText())
                .containsExactly("holding_rate", "max_price_change");
    }

    @Test
    void theCostOfACaseIsNamedAsTheLikelySlip() throws IOException {
        assertThat(plan(report("case-cost"), "").err())
                .contains("7 times the price", "a case of 12, one unit costs 0.7");
    }

    @ParameterizedTest
    @CsvSource({
        "holding_rate,0.25,25%/year",
        "lead_time,60,60 days",
        "decay_rate,5,5%",
        "hurdle,20,20%",
    })
    void otherSlipsAreDoubtedAndWhatWasMeantIsNot(String field, String slip, String meant) {
        String call =
                "solve --format json --period week --unit-cost 6 --order-cost 40 --current-price 10 --current-demand 60"
                        + " --price-elasticity 2.5 --stock-elasticity 0"
                        + (field.equals("holding_rate") ? "" : " --holding-cost 0.03");
        String flag = "--" + field.replace('_', '-');

        assertThat(Run.of(call, flag, slip).out()).contains("doubtful_value", meant);
        assertThat(Run.of(call, flag, meant).out()).contains("results").doesNotContain("doubtful_value");
    }

    @Test
    void aFractionOfAPianoIsFlaggedUntilLotsAreWhole() throws IOException {
        assertThat(codes(plan(report("fractional"), "--format csv")))
                .containsExactly("fractional_lot", "fractional_lot", "");
        assertThat(plan(report("fractional"), "--pack-size 1 --format csv").out())
                .doesNotContain("fractional_lot");
    }

    @Test
    void aRepeatedSkuIsFlaggedAfterItsFirstRow() throws IOException {
        assertThat(codes(plan(report("sku-duplicate"), "--format csv")))
                .containsExactly("", "duplicate_sku", "duplicate_sku");
    }

    @Test
    void aRepeatIsFoundAcrossBatchesButNotAcrossStoresOrAmongItemsWithoutASku() {
        String catalog = IntStream.range(0, 5000)
                .mapToObj(i -> (i % 100 == 7 ? "" : "mug-" + i / 2) + ",10,6,60,2.5," + i % 2 + "\n")
                .collect(Collectors.joining("", HEADER + ",store\n", "MUG-0,10,6,60,2.5,1\n"));

        List<String> codes = codes(plan(catalog, "--format csv"));

        assertThat(codes.subList(0, 5000)).containsOnly("");
        assertThat(codes.get(5000)).isEqualTo("duplicate_sku");
    }

    @Test
    void aFarAnswerIsToldOnceWithTheOptionThatReinsItIn() {
        String catalog = IntStream.range(0, 30)
                .mapToObj(i -> "item-" + i + ",10,6,0.5,1.1,11\n")
                .collect(Collectors.joining("", HEADER + ",observed_max_price\n", ""));

        Run far = plan(catalog, "");

        assertThat(far.out()).doesNotContain("extrapolation").contains("price_extrapolated", "far_from_today");
        assertThat(far.err().lines()).hasSize(3).allMatch(line -> line.startsWith("30 items, such as \"item-0\""));
        assertThat(far.err()).contains("Try --max-price-change 10%.", "Try --max-cycle 3months.");
        assertThat(plan(catalog.replace(",0.5,", ",5,"), "--max-price-change 10% --max-cycle 3months")
                        .err())
                .isEmpty();
    }

    @Test
    void totalsShowTheGainOverTodayAndCountWhatAnExcludedItemLoses() {
        String catalog = HEADER + ",current_lot_size\nrich,10,3,60,2.5,100\nthin,10,8,60,6,100\n";

        JsonNode answer = plan(catalog, "--format json", "--objective profit", "--hurdle 100%")
                .json();

        assertThat(answer.at("/results/1/status").asText()).isEqualTo("excluded");
        assertThat(answer.at("/totals/profit_gain").asDouble())
                .isCloseTo(
                        answer.at("/results/0/profit_gain").asDouble()
                                - answer.at("/results/1/current_profit_rate").asDouble(),
                        within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Shelf price (incl. VAT)",
                "Retail price inc GST",
                "selling_price_incl_tax",
                "Shelf price incl. 20% VAT"
            })
    void aPriceWithTaxAndNoRateGetsAQuestion(String heading) {
        String catalog = HEADER.replace("current_price", heading) + "\nKettle,24,14,40,3\n";

        Run asked = plan(catalog, "");

        assertThat(asked.out()).isEmpty();
        assertThat(asked.err()).contains(heading, "At what rate?", "--tax-rate");
        assertThat(plan(catalog, "--tax-rate 20%").status()).isZero();
    }

    @Test
    void shelfPricesWithVatAreSetByTheirMarginWithoutIt() {
        Run run = Run.of(
                "plan src/test/resources/dev/roime/bootstrap/reports/vat.csv --order-cost 40 --holding-rate 25%/year"
                        + " --objective profit --period week --stock-elasticity 0 --format json");

        assertThat(run.json().at("/results/0/price").asDouble()).isCloseTo(25.0345, within(1e-4));
        assertThat(run.json().at("/results/1/price").asDouble()).isCloseTo(28.13, within(0.005));
    }

    @Test
    void taxIsNotTakenOutOfAPriceThatIsWithoutIt() {
        String catalog = "sku,Shelf price ex VAT,Cost ex VAT,demand,elasticity\nKettle,20,14,40,3\n";

        assertThat(plan(catalog, "").status()).isZero();
        assertThat(plan(catalog, "--tax-rate 20%").err()).contains("is without tax");
    }

    private static Run plan(String catalog, String options) {
        return plan(catalog, options, "", "");
    }

    private static Run plan(String catalog, String options, String usual, String instead) {
        return Run.of(Map.of(), catalog, Run.arguments((PLAN.replace(usual, instead) + " " + options).strip()));
    }

    private static List<String> codes(Run run) {
        return run.csv().stream().map(row -> row.getField("notices")).toList();
    }

    private static List<JsonNode> details(JsonNode answer, String code) {
        return answer.get("details")
                .valueStream()
                .filter(detail -> detail.get("code").asText().equals(code))
                .toList();
    }

    private static String report(String name) throws IOException {
        try (InputStream file = PlanNoticesTest.class.getResourceAsStream("reports/" + name + ".csv")) {
            return new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
