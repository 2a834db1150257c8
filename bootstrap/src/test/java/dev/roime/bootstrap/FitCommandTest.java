package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a sales history to a plan. */
class FitCommandTest {
    private static final Path SALES = Product.ROOT.resolve("examples/sales.csv");
    private static final String COSTS = "--order-cost 40 --holding-rate 25%/year --max-price-change 10% --format csv";

    @Test
    void aFitPipesIntoAPlanThatKeepsAHeldPrice() {
        Run fit = Run.of("fit", SALES.toString());
        Run plan = Run.of(Map.of(), fit.out(), Run.arguments("plan - " + COSTS));

        assertThat(fit.status()).isZero();
        assertThat(fit.err()).contains("6 items: 5 ok, 1 price_held.", "Left out 2 rows");
        assertThat(fit.csv()).extracting(row -> row.getField("period")).containsOnly("week");
        assertThat(plan.status()).isZero();
        assertThat(plan.err()).isEmpty();
        assertThat(plan.csv())
                .extracting(row -> row.getField("status"))
                .hasSize(6)
                .containsOnly("optimal");
        assertThat(plan.csv().get(5).getField("price")).isEqualTo("1.59");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx"})
    void planReadsAFitInEveryFormat(String format, @TempDir Path folder) {
        String items = folder.resolve("items." + format).toString();
        Run piped = Run.of(Map.of(), Run.of("fit", SALES.toString()).out(), Run.arguments("plan - " + COSTS));

        Run.of("fit", SALES.toString(), "-o", items);
        Run plan = Run.of("plan " + COSTS, items);

        assertThat(plan.out()).isEqualTo(piped.out());
        assertThat(plan.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx"})
    void skusSurviveEveryFormat(String format, @TempDir Path folder) {
        List<String> skus = List.of("0042", "12.50", "3E10", "=1+1", "<b>x</b>", " a\r\nb ", "'-1", "_x0041_");
        String sales = skus.stream()
                .flatMap(sku ->
                        IntStream.range(0, 12).mapToObj(week -> "\"" + sku.replace("'", "''") + "\"," + week + ",2,9"))
                .collect(Collectors.joining("\n", "sku,week,price,units\n", ""));
        String items = folder.resolve("items." + format).toString();

        Run.of(Map.of(), sales, "fit", "-", "-o", items);
        JsonNode plan = Run.of("plan --c 1 --K 1 --h 0.01 --format json", items).json();

        assertThat(plan.get("results").findValuesAsText("sku")).isEqualTo(skus);
    }

    @Test
    void anItemWithoutAFitStopsNoOtherAndThePlanRepeatsWhy() throws IOException {
        Run fit = Run.of(Map.of(), Files.readString(SALES) + "New,2026-06-29,2,5,9,1,0\n", "fit", "-");
        Run plan = Run.of(Map.of(), fit.out(), Run.arguments("plan - " + COSTS));

        assertThat(fit.status()).isZero();
        assertThat(plan.status()).isEqualTo(1);
        NamedCsvRecord last = plan.csv().get(6);
        assertThat(last.getField("status")).isEqualTo("invalid");
        assertThat(last.getField("message")).contains("no demand could be fitted", "covers only 1 period");
    }

    @Test
    void anUnreadableRowIsNamedAndTheRestAreFitted() throws IOException {
        Run fit = Run.of(Map.of(), Files.readString(SALES) + "New,soon,2,5,9,1,0\n", "fit", "-", "--format", "json");

        assertThat(fit.status()).isEqualTo(1);
        assertThat(fit.json().get("results")).hasSize(6);
        assertThat(fit.json().get("notices").toString()).contains("Line 471: date is");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx"})
    void planReadsAPooledFitInEveryFormat(String format, @TempDir Path folder) {
        String items = folder.resolve("items." + format).toString();

        Run.of("fit --method pooled", SALES.toString(), "-o", items);
        Run plan = Run.of("plan " + COSTS, items);

        assertThat(plan.err()).doesNotContain("ignored");
        assertThat(plan.csv())
                .extracting(row -> row.getField("status"))
                .hasSize(6)
                .containsOnly("optimal");
    }

    @ParameterizedTest
    @CsvSource({"-2,73.891,optimal", "-2.1,73.891,invalid", "-2,80,invalid"})
    void demandMayBeGivenInBothFormsOnlyIfTheyAgree(String elasticity, String scale, String status) {
        String item =
                "sku,unit_cost,stock_elasticity,current_price,current_demand,price_sensitivity,price_elasticity,demand_scale\n"
                        + "A,4,0,10,10,0.2," + elasticity + "," + scale;

        Run plan = Run.of(Map.of(), item, Run.arguments("plan - --period week " + COSTS));

        assertThat(plan.csv().get(0).getField("status")).isEqualTo(status);
    }

    @Test
    void theOrderOfRowsChangesNothingInAPooledFit() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(SALES));
        Collections.shuffle(lines.subList(2, lines.size()), new Random(1));

        Run shuffled = Run.of(Map.of(), String.join("\n", lines), Run.arguments("fit - --method pooled"));

        assertThat(shuffled.lines())
                .hasSize(7)
                .containsExactlyInAnyOrderElementsOf(
                        Run.of("fit --method pooled", SALES.toString()).lines());
    }

    @ParameterizedTest
    @CsvSource({"3,3 periods", "28days,4 periods", "1year,52 periods"})
    void theHorizonIsATimeOrANumberOfPeriods(String horizon, String periods) {
        assertThat(Run.of("fit --method pooled --horizon " + horizon, SALES.toString())
                        .err())
                .contains("the mean of the next " + periods);
    }

    @Test
    void aTableShowsElasticities() {
        assertThat(Run.of("fit --control promo --format table", SALES.toString())
                        .out())
                .containsPattern("Coffee beans 1 kg +ok +78 +18.99 +-2.36 ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "price,units|--trend|A trend needs dates",
                "price,units|--stock-is=closing|Closing stock needs dates",
                "price,units|--stock-is=noon|opening or closing",
                "price,units|--horizon=0|horizon is 0",
                "price,units|--date-order=ymd|dmy",
                "price,units,opening stock|--stock-is=closing|says opening",
                "price,units|--control=deal|no column \"deal\""
            })
    void refusesOptionsThatTheHistoryCannotMeet(String header, String option, String cause) {
        Run fit = Run.of(Map.of(), header + "\n2,5\n", "fit", "-", option);

        assertThat(fit.status()).isEqualTo(2);
        assertThat(fit.err()).contains(cause);
        assertThat(fit.out()).isEmpty();
    }
}
