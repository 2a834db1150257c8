package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestFitRouteTest extends SharedServer {
    private static final String COSTS = "?order_cost=5&holding_cost=0.1&unit_cost=2&max_price_change=10%25";

    /** Two stores, where demand is 1000·exp(−0.5·price), and twice that on a deal. */
    private static final String SALES = IntStream.range(0, 120)
            .mapToObj(row -> {
                int price = 3 + row / 2 % 3;
                int deal = row / 2 % 7 == 0 ? 1 : 0;
                return "tea," + row % 2 + "," + row / 2 + "," + price + ","
                        + Math.round(1000 * Math.exp(-0.5 * price) * (1 + deal)) + "," + deal;
            })
            .collect(Collectors.joining("\n", "sku,store,week,price,units,deal\n", "\n"));

    @Test
    void fitsWithTheOptionsOfTheQuery() {
        JsonNode rows = server.post("/v1/fit?by=sku,store&control=deal&trend=true", SALES)
                .ok()
                .get("results");

        assertThat(rows.findValuesAsText("sku")).containsExactly("tea/0", "tea/1");
        assertThat(rows.at("/0/price_sensitivity").doubleValue()).isCloseTo(0.5, within(0.01));
        assertThat(rows.at("/0/fit_status").textValue()).isEqualTo("ok");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void itsAnswerIsACatalogueThatPlanReadsAsItIs(String format) {
        Reply catalog = server.post("/v1/fit?by=sku&by=store&format=" + format, SALES);

        JsonNode plan = server.post("/v1/plan" + COSTS, catalog.text(), "Content-Type", catalog.header("Content-Type"))
                .ok();

        assertThat(plan.get("results").findValuesAsText("status")).containsExactly("optimal", "optimal");
    }
}
