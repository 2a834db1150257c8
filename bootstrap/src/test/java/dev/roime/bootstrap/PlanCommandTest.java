package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
    private static final String HEADER =
            "sku,period,unit_cost,order_cost,holding_cost,demand_scale,price_sensitivity,stock_elasticity\n";

    @TempDir
    Path folder;

    private static String catalog(int items) {
        return IntStream.range(0, items)
                .mapToObj(i -> "item-" + i + ",month,20,1000,15,6000,0.1,0.3\n")
                .collect(Collectors.joining("", HEADER, ""));
    }

    private static Run plan(String catalog, String call, String... more) {
        return Run.of(Map.of(), catalog, Run.arguments(call, more));
    }

    @Test
    void aLongTableShowsItsFirstRowsTheTotalsAndHowToGetTheRest() {
        Run run = plan(catalog(100), "plan -");

        assertThat(run.status()).isZero();
        assertThat(run.lines())
                .contains("item-39 46.76 212.6 0.0 212.6 1.09 6,138.78 2,995.24 48.8%", "100 items: 100 optimal.")
                .anyMatch(line -> line.matches("Best return 613,87\\d\\.\\d\\d 299,52\\d\\.\\d\\d 48.8%"));
        assertThat(run.out())
                .contains("the first 40 of 100 items", "--format csv")
                .doesNotContain("item-40");
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 80, 120})
    void aTableFitsTheTerminal(int width) {
        String catalog = catalog(3).replace("item-1", "Extra virgin olive oil from the first cold pressing 750 ml");

        Run run = Run.of(Map.of("COLUMNS", "" + width), catalog, "plan", "-", "--objective", "both");

        assertThat(run.out().lines())
                .allMatch(line -> line.length() <= width)
                .anyMatch(line -> line.contains("9,216.64"));
    }

    @Test
    void csvHasEveryRowInInputOrder() {
        assertThat(plan(catalog(5000), "plan - --format csv").csv())
                .extracting(row -> row.getField("sku"))
                .isEqualTo(IntStream.range(0, 5000).mapToObj(i -> "item-" + i).toList());
    }

    @Test
    void jsonHasTotalsForEachObjective() {
        JsonNode totals =
                plan(catalog(2), "plan - --objective both --format json").json().get("totals");

        assertThat(totals.at("/roime/profit_rate").asDouble()).isCloseTo(2 * 2995.24, within(0.01));
        assertThat(totals.at("/profit/profit_rate").asDouble()).isCloseTo(2 * 9216.643, within(0.001));
    }

    @Test
    void aBudgetIsSpentInItsOwnPeriodAndNeverOverspent() {
        JsonNode totals = plan(catalog(2), "plan - --budget 480000/year --format json")
                .json()
                .get("totals");
        String table =
                String.join(" ", plan(catalog(2), "plan - --budget 40000").lines());

        assertThat(totals.get("expense_rate").asDouble()).isBetween(479_999.0, 480_000.0);
        assertThat(totals.get("upper_bound").asDouble())
                .isGreaterThanOrEqualTo(totals.get("profit_rate").asDouble());
        assertThat(table)
                .contains("Within the budget 40,000.00", "The last money spent earns", "No plan within this budget");
    }

    @Test
    void aBadRowIsToldAndStopsNoOther() {
        Run run = plan(catalog(3).replace("item-1,month,20", "item-1,month,-20"), "plan - --format csv");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.csv())
                .extracting(row -> row.getField("status"))
                .containsExactly("optimal", "invalid", "optimal");
        assertThat(run.err()).contains("Line 3", "unit_cost is -20");
    }

    @Test
    void aFlagFillsOnlyEmptyCells() {
        Run run = plan(catalog(2).replace("item-1,month,20", "item-1,month,"), "plan - --format csv --unit-cost 40");

        assertThat(run.csv()).extracting(row -> row.getField("status")).containsExactly("optimal", "unprofitable");
    }

    @Test
    void aNoticeGoesOnceToStandardErrorAndIntoJson() {
        Run run = plan(catalog(2).replace("sku,period", "sku,colour"), "plan - --format json");

        assertThat(run.err()).containsOnlyOnce("colour");
        assertThat(run.json().at("/notices/0").asText()).contains("colour");
    }

    @Test
    void writesAFileAndKeepsStandardOutputForAnotherFormat() throws IOException {
        Path file = folder.resolve("plan.csv");

        Run quiet = plan(catalog(2), "plan - -o", file.toString());
        Run both = plan(catalog(3), "plan - --format json -o", file.toString());

        assertThat(quiet.out()).isEmpty();
        assertThat(quiet.err()).contains("Wrote " + file, "2 items");
        assertThat(both.json().get("results")).hasSize(3);
        assertThat(Files.readString(file))
                .isEqualTo(plan(catalog(3), "plan - --format csv").out());
    }

    @Test
    void aRunThatFailsLateLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.csv"), "old");

        Run run = plan(catalog(20_000) + "x".repeat(2 << 20) + "\n", "plan - -o", file.toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.csv");
    }

    @Test
    void refusesToWriteOverItsInput() throws IOException {
        Path file = Files.writeString(folder.resolve("items.csv"), catalog(1));

        Run run = Run.of(
                "plan", file.toString(), "-o", folder.resolve("./items.csv").toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(file).hasContent(catalog(1));
    }

    @Test
    void anOutputThatCannotBeWrittenGivesStatus3() {
        Run run =
                plan(catalog(1), "plan - -o", folder.resolve("missing/plan.csv").toString());

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("its folder does not exist");
    }
}
