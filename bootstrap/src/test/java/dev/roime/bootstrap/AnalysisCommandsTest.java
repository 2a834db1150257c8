package dev.roime.bootstrap;

import static dev.roime.bootstrap.Run.PAPER_ITEM;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisCommandsTest {
    @Test
    void sensitivitySaysTheFindingAndRanksTheParameters() {
        Run run = Run.of("sensitivity --objective roime " + PAPER_ITEM);

        assertThat(String.join(" ", run.lines())).contains("1% more unit cost lowers the return by 1.94% of itself");
        assertThat(run.lines())
                .filteredOn(line -> line.matches("\\w+_\\w+ [-+].*"))
                .map(line -> line.substring(0, line.indexOf('%') + 1))
                .startsWith("price_sensitivity -3.05%", "unit_cost -1.94%", "stock_elasticity +0.93%")
                .endsWith("order_cost -0.46%");
    }

    @Test
    void sensitivityAnswersForBothObjectivesByDefault() {
        List<NamedCsvRecord> rows =
                Run.of("sensitivity --format csv " + PAPER_ITEM).csv();

        assertThat(rows).map(row -> row.getField("objective")).containsOnly("roime", "profit");
        assertThat(rows.get(0).getHeader())
                .containsExactly("objective", "parameter", "output", "derivative", "elasticity");
    }

    @Test
    void thresholdsAreRoundedToTheSideThatPays() {
        assertThat(Run.of("thresholds " + PAPER_ITEM).lines())
                .contains(
                        "unit_cost 20 below 36.51 +82.6%",
                        "order_cost 1,000 below 10,581 +958.2%",
                        "demand_scale 6,000 above 1,151 -80.8%",
                        "stock_elasticity 0.3 at any value");
    }

    @Test
    void thresholdsShowBothIntervalsOfTheStockElasticity() {
        String item = PAPER_ITEM.replace("--order-cost 1000", "--order-cost 5").replace("6000", "33");

        assertThat(Run.of("thresholds " + item).lines())
                .contains("stock_elasticity 0.3 below 0.4947 +64.9%", "stock_elasticity 0.3 above 0.9666 +222.2%");
    }

    @Test
    void aSweepRunsHalfEachWayAndTakesAnAlias() {
        assertThat(Run.of("sweep --vary K --steps 3 --objective roime --format csv " + PAPER_ITEM)
                        .csv())
                .map(row -> Double.valueOf(row.getField("value")))
                .containsExactly(500.0, 1000.0, 1500.0);
    }

    @Test
    void aSweepGoesOnPastValuesWithoutAnAnswer() {
        Run run =
                Run.of("sweep --vary stock-elasticity --from 1.2 --to 0.3 --steps 4 --objective profit " + PAPER_ITEM);

        assertThat(run.status()).isZero();
        assertThat(run.out()).containsSubsequence("invalid", "unbounded", "9,216.64", "Set max_stock");
    }

    @Test
    void theFrontierRunsFromTheMostProfitToTheBestReturn() {
        assertThat(Run.of("frontier --steps 2 " + PAPER_ITEM).lines())
                .containsSequence(
                        "0.0% 31.17 917.3 59.4 857.9 0.54 40,015.65 9,216.64 23.0%",
                        "48.8% 46.76 212.6 0.0 212.6 1.09 6,138.78 2,995.24 48.8%");
    }

    /** A table must cope with rows that have no policy, and with numbers of any size. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--unit-cost 400 --order-cost 1000 --holding-cost 15 --demand-scale 6000 --alpha 0.1 --beta 0",
                "--unit-cost 20 --order-cost 1000 --holding-cost 15 --demand-scale 6000 --alpha 0.1 --beta 0.9",
                "--unit-cost 2e-9 --order-cost 1e-7 --holding-cost 15e-10 --demand-scale 6000 --alpha 1e9 --beta 0.3",
                "--unit-cost 2e20 --order-cost 1e22 --holding-cost 15e19 --demand-scale 6000 --alpha 1e-20 --beta 0.3",
                PAPER_ITEM + " --min-price 50 --max-price 40"
            })
    void everyTableCopesWithAnOddItem(String item) {
        for (String command : List.of(
                "solve --explain",
                "evaluate --price 3e-9 --order-level 100",
                "sensitivity",
                "thresholds",
                "sweep --vary unit_cost --steps 3",
                "frontier --steps 3")) {
            Run run = Run.of(command + " " + item);

            assertThat(run.err()).as(command).isEmpty();
            assertThat(run.out()).as(command).isNotBlank().doesNotContain("NaN", "Infinity");
        }
    }
}
