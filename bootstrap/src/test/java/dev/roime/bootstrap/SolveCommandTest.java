package dev.roime.bootstrap;

import static dev.roime.bootstrap.Run.PAPER_ITEM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolveCommandTest {
    @Test
    void showsThePapersExampleSideBySide() {
        Run run = Run.of("solve --period month " + PAPER_ITEM);

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.lines())
                .containsSubsequence(
                        "Best return Most profit",
                        "Price 46.76 31.17",
                        "Order level (units after a delivery) 212.6 917.3",
                        "Reorder point (units left before it) 0.0 59.4",
                        "Cycle time (months) 1.09 0.54",
                        "Expense per month 6,138.78 40,015.65",
                        "Profit per month 2,995.24 9,216.64",
                        "Return on expense (ROIME) 48.8% 23.0%");
    }

    @Test
    void explainsWithThePapersConstants() {
        String text = String.join("\n", Run.of("solve --explain " + PAPER_ITEM).lines());

        assertThat(text).contains("A 0.7300", "B 2.7505", "Γ 12.1260", "Δ -12.7865", "Purchasing Ordering Holding");
    }

    @Test
    void jsonAndCsvCarryTheSameFullPrecision() {
        JsonNode json = Run.of("solve --format json " + PAPER_ITEM).json().get("results");
        List<NamedCsvRecord> csv = Run.of("solve --format csv " + PAPER_ITEM).csv();

        assertThat(csv).extracting(row -> row.getField("objective")).containsExactly("roime", "profit");
        assertThat(json.get(0).get("roime").asDouble()).isCloseTo(0.487921, within(5e-7));
        assertThat(Double.parseDouble(csv.get(1).getField("price")))
                .isEqualTo(json.get(1).get("price").asDouble());
    }

    @Test
    void takesThePapersSymbolsAsFlags() {
        assertThat(Run.of("solve --c 20 --K 1000 --h 15 --lambda 6000 --alpha 0.1 --beta 0.3"))
                .isEqualTo(Run.of("solve " + PAPER_ITEM));
    }

    @Test
    void takesAnObservedPointAndAHoldingRateWithItsUnit() {
        double demand = 6000 * Math.exp(-0.1 * 40) * Math.pow(100, 0.3);

        Run run = Run.of(
                "solve --period month --unit-cost 20 --order-cost 1000 --holding-rate 900%/year --current-price 40"
                        + " --current-stock 100 --price-elasticity -4 --stock-elasticity 0.3 --current-demand "
                        + demand);

        assertThat(run.lines()).contains("Price 46.76 31.17");
    }

    @Test
    void anUnprofitableItemIsAnAnswer() {
        Run run = Run.of("solve " + PAPER_ITEM.replace("--unit-cost 20", "--unit-cost 40"));

        assertThat(run.status()).isZero();
        assertThat(run.lines()).contains("Status unprofitable unprofitable");
    }

    @Test
    void aSkuCannotSteerTheTerminal() {
        String sku = "tea" + (char) 0x1b + "]0;title\n";

        assertThat(Run.of("solve " + PAPER_ITEM, "--sku", sku).out()).startsWith("tea\\u001b]0;title\\n\n");
        assertThat(Run.of("solve --format json " + PAPER_ITEM, "--sku", sku)
                        .json()
                        .at("/results/0/sku")
                        .asText())
                .isEqualTo(sku);
    }

    @Test
    void evaluatesAPolicyAgainstOptimaWhosePriceIsFree() {
        String call = "evaluate --price 31.2 --order-level 916.229 --reorder-point 59.49 " + PAPER_ITEM;

        JsonNode answer = Run.of(call + " --format json").json();

        assertThat(answer.at("/results/0/profit_rate").asDouble()).isCloseTo(9216.554, within(1e-3));
        assertThat(answer.at("/results/0/profit_loss").asDouble()).isCloseTo(0.089, within(1e-3));
        assertThat(Run.of(call).lines())
                .contains("Price 31.20 46.76 31.17", "- It earns 0.09 less per period than the most profit.");
    }

    @Test
    void aGivenPolicyIsNeverCalledOptimal() {
        Run run = Run.of("evaluate " + Run.PAPER_ITEM + " --price 35 --order-level 500 --max-stock 10 --min-order 20");

        assertThat(run.lines()).contains("Status infeasible infeasible");
        assertThat(run.out()).contains("This policy breaks max_stock.").doesNotContain("keep every limit");
    }

    @Test
    void aPercentageWithoutItsSignIsPointedOut() {
        String call = "solve " + Run.PAPER_ITEM + " --current-price 30 --max-price-change ";

        assertThat(Run.of(call + "10 --format json").out()).contains("Write 10% as 0.1");
        assertThat(Run.of(call + "10% --format json").out()).doesNotContain("Write 10%");
    }

    @Test
    void aFixedPriceWithTheWrongEndingIsNamedAsTheClash() {
        Run run = Run.of("solve " + Run.PAPER_ITEM
                + " --price 40.5 --current-price 40.5 --max-price-change 1% --price-ending 0.99 --format csv");

        assertThat(run.csv().get(0).getField("binding")).isEqualTo("price|price_ending");
    }
}
