package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.formats.output.Column;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.Report;
import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.route.NoticeHeaders;
import java.io.ByteArrayOutputStream;
import java.net.URLDecoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestPlanRouteTest extends SharedServer {
    @Test
    void plansAFileWithOptionsAndDefaultsFromTheQuery() {
        String csv =
                "sku;Buy;colour;holding_cost;demand_scale;price_sensitivity;stock_elasticity\né;20;red;15;6000;0,1;0,3\nb;x;red;15;6000;0,1;0,3\n";

        JsonNode plan = server.post(
                        "/v1/plan?objective=both&order_cost=1000&column=Buy%3Dunit_cost&with_items=true", csv)
                .ok();

        assertThat(plan.get("results").findValuesAsText("status"))
                .containsExactly("optimal", "optimal", "invalid", "invalid");
        assertThat(plan.at("/results/0/price").doubleValue()).isCloseTo(46.7584, within(1e-4));
        assertThat(plan.at("/results/0/item/sku").textValue()).isEqualTo("é");
        assertThat(plan.at("/totals/profit/profit_rate")).isEqualTo(plan.at("/results/1/profit_rate"));
        assertThat(plan.get("notices").toString()).contains("colour");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/x-www-form-urlencoded"})
    void plansJsonItemsWithTheOptionsBesideThem(String mediaType) {
        JsonNode plan = server.post("/v1/plan", items("\"budget\": 1000"), "Content-Type", mediaType)
                .ok();

        assertThat(plan.at("/totals/expense_rate").doubleValue()).isBetween(0.0, 1000.0);
        assertThat(plan.get("totals").has("upper_bound")).isTrue();
    }

    @Test
    void plansJsonLines() {
        String lines = "{\"options\": {\"objective\": \"profit\"}}\n" + TestServer.ITEM.replace("\n", "")
                + "\n{\"sku\": \"b\", \"problem\": \"Torn.\"}\n{\"sku\": \"c\", \"price\": null}\n";

        JsonNode rows = server.post("/v1/plan", lines, "Content-Type", ItemLines.MEDIA_TYPE)
                .ok()
                .get("results");

        assertThat(rows.findValuesAsText("objective")).containsExactly("profit", "profit", "profit");
        assertThat(rows.at("/1/message").textValue()).isEqualTo("Torn.");
        assertThat(rows.at("/2/message").textValue()).startsWith("Line 4: unit_cost is missing.");
    }

    @Test
    void answersInTheFormatAskedFor() {
        assertThat(server.post("/v1/plan?format=csv", TestServer.CSV).text())
                .startsWith("sku,objective,")
                .contains("\na,roime,optimal,46.758");
        assertThat(server.post("/v1/plan", TestServer.CSV, "Accept", "application/json;q=0.5, text/csv")
                        .text())
                .startsWith("sku,");
        assertThat(server.post("/v1/plan", TestServer.CSV, "Accept", "*/*").ok().get("results"))
                .hasSize(1);
        assertThat(server.post("/v1/plan?format=xlsx", TestServer.CSV).header("Content-Disposition"))
                .contains("plan.xlsx");
    }

    @Test
    void readsAWorkbook() {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        ItemDescription item = ItemDescription.builder()
                .set(ItemField.UNIT_COST, 20)
                .set(ItemField.ORDER_COST, 1000)
                .build();
        OutputFormat.XLSX.write(Report.of(item.fields().stream().map(Column::of).toList(), List.of(item)), workbook);

        JsonNode plan = server.send(
                        "POST",
                        "/v1/plan?holding_cost=15&demand_scale=6000&price_sensitivity=0.1&stock_elasticity=0.3",
                        HttpRequest.BodyPublishers.ofByteArray(workbook.toByteArray()))
                .ok();

        assertThat(plan.at("/results/0/lot_size").doubleValue()).isCloseTo(212.56, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"z,20,1000,15,6000,0.1,0.3", "z,20,\"1,000\",15,6000,\"0,1\",0.3"})
    void aFaultInTheLastLineOfALongFileIsRefusedBeforeTheAnswerStarts(String lastLine) {
        String csv = TestServer.CSV + "b,20,1000,15,6000,0.1,0.3\n".repeat(30_000) + lastLine + "\n";

        assertThat(server.post("/v1/plan?format=csv", csv).problem(ProblemType.INVALID_INPUT))
                .contains("ine 30003");
    }

    @Test
    void aCsvAnswerCarriesTheNoticesInItsHeaders() {
        String csv = TestServer.CSV
                .replace("elasticity\n", "elasticity,\"größe\r\nX: 1\"\n")
                .replace("0.3\n", "0.3,9\n");

        Reply plan = server.post("/v1/plan?format=csv", csv);

        assertThat(URLDecoder.decode(plan.header(NoticeHeaders.NAME), StandardCharsets.UTF_8))
                .contains("größe");
        assertThat(plan.header("X")).isEmpty();
    }

    @Test
    void plansABareJsonArray() {
        JsonNode plan = server.post("/v1/plan", "[" + TestServer.ITEM + "]", "Content-Type", "application/json")
                .ok();

        assertThat(plan.get("results").findValuesAsText("status")).containsExactly("optimal");
    }
}
