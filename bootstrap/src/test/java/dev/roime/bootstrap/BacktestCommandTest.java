package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestCommandTest {
    private static final Path SALES = Product.ROOT.resolve("examples/sales.csv");

    @Test
    void theScoresAreThoseOfTheRows() {
        JsonNode answer = Run.of("backtest --format json", SALES.toString()).json();
        double sold = 0;
        double missed = 0;
        double predicted = 0;
        double covered = 0;
        for (JsonNode row : answer.get("results")) {
            double units = row.get("units").asDouble();
            sold += units;
            predicted += row.get("predicted").asDouble();
            missed += Math.abs(units - row.get("predicted").asDouble());
            covered += row.get("low").asDouble() <= units
                            && units <= row.get("high").asDouble()
                    ? 1
                    : 0;
        }

        JsonNode pooled = answer.at("/scores/pooled");
        assertThat(answer.get("scores").fieldNames()).toIterable().containsExactly("pooled", "separate", "mean");
        assertThat(pooled.get("error").asDouble()).isCloseTo(missed / sold, within(1e-12));
        assertThat(pooled.get("bias").asDouble()).isCloseTo(predicted / sold - 1, within(1e-12));
        assertThat(pooled.get("coverage").asDouble())
                .isEqualTo(covered / answer.get("results").size());
        assertThat(pooled.get("error").asDouble())
                .isLessThan(answer.at("/scores/mean/error").asDouble());
        assertThat(answer.get("results").findValuesAsText("date").stream().distinct())
                .hasSize(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pooled", "separate"})
    void theHeldOutUnitsReachNoPrediction(String method) {
        assertThat(predictions(method, 3000, 1)).hasSize(20).isEqualTo(predictions(method, 30, 30));
    }

    @Test
    void theTableSaysHowFarToTrustTheFit() throws IOException {
        Run good = Run.of(Map.of(), Files.readString(SALES), "backtest", "-");
        Run bad = Run.of(Map.of(), history(30, 30), "backtest", "-", "--holdout", "10");

        assertThat(good.out()).startsWith("This fit can be trusted").containsPattern("mean +\\d");
        assertThat(good.err()).contains("tested on the last 20 for 6 items").doesNotContain("trusted");
        assertThat(bad.out()).startsWith("Do not rely on this fit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "week|40|--holdout=0|must be from 1 to 36",
                "week|40|--holdout=37|must be from 1 to 36",
                "week|3|--trend|only 3 periods",
                "note|40|--holdout=4|A backtest needs dates",
                "week|40|--method=best|separate or pooled"
            })
    void refusesWhatCannotBeTested(String time, int rows, String option, String cause) {
        String sales = IntStream.rangeClosed(1, rows)
                .mapToObj(row -> "A," + row + ",2,9\n")
                .collect(Collectors.joining("", "sku," + time + ",price,units\n", ""));

        Run backtest = Run.of(Map.of(), sales, "backtest", "-", option);

        assertThat(backtest.status()).isEqualTo(2);
        assertThat(backtest.err()).contains(cause);
    }

    private static Map<String, String> predictions(String method, int laterOfA, int laterOfB) {
        return Run.of(
                        Map.of(),
                        history(laterOfA, laterOfB),
                        Run.arguments("backtest - --holdout 10 --format csv --method " + method))
                .csv()
                .stream()
                .collect(Collectors.toMap(
                        row -> row.getField("sku") + row.getField("date"),
                        row -> List.of(row.getField("predicted"), row.getField("low"), row.getField("high"))
                                .toString()));
    }

    /** Sales follow the price for 30 weeks, and then stay at these units for 10. */
    private static String history(int laterOfA, int laterOfB) {
        StringBuilder sales = new StringBuilder("sku,week,price,units\n");
        for (int week = 1; week <= 40; week++) {
            int price = 9 + week % 3;
            int units = 130 - 10 * price + week % 2;
            sales.append("A," + week + "," + price + "," + (week > 30 ? laterOfA : units) + "\n");
            sales.append("B," + week + "," + price + "," + (week > 30 ? laterOfB : units) + "\n");
        }
        return sales.toString();
    }
}
