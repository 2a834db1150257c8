package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a page does with advice once it has it. */
class ReviseAdviceTest {
    private static final String EXAMPLE =
            "advise ../examples/orders.csv --products ../examples/products.csv --order-cost 20 --format json";

    private static LocalServer server;
    private static JsonNode advice;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new LocalServer(folder.resolve("scenarios.db"));
        advice = Run.of(EXAMPLE).json();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static HttpResponse<String> send(String route, String body) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(server.url() + route))
                                .POST(HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode post(String route, JsonNode body) throws Exception {
        return new ObjectMapper().readTree(send(route, body.toString()).body());
    }

    private static JsonNode largestGain(JsonNode of) {
        return StreamSupport.stream(of.get("results").spliterator(), false)
                .max((one, other) -> Double.compare(
                        one.get("price_gain").asDouble(),
                        other.get("price_gain").asDouble()))
                .orElseThrow();
    }

    @Test
    void withoutEditsANewPlanIsTheSame() throws Exception {
        JsonNode revised = post("/v1/revise", advice);

        for (String key : new String[] {"results", "gain", "plans", "settings"}) {
            assertThat(revised.get(key)).as(key).isEqualTo(advice.get(key));
        }
    }

    @Test
    void anEditMayNameItsUnitAndARefusalNamesItsField() throws Exception {
        ObjectNode edited = advice.deepCopy();
        ObjectNode item = (ObjectNode) edited.at("/results/0/item");

        item.put("lead_time", "14 days");
        assertThat(post("/v1/revise", edited).at("/results/0/item/lead_time").asDouble())
                .as("weeks")
                .isEqualTo(2);

        item.put("lead_time", "soon");
        assertThat(post("/v1/revise", edited).get("field").asText()).isEqualTo("lead_time");
    }

    @Test
    void historiesWithUnknownValuesMayComeBack() throws Exception {
        ObjectNode edited = advice.deepCopy();
        edited.putArray("histories")
                .addObject()
                .put("sku", "K101")
                .putArray("fitted")
                .addNull();

        assertThat(post("/v1/revise", edited).get("gain")).isEqualTo(advice.get("gain"));
    }

    @Test
    void aTypedPriceWinsOverEveryLimitAndTheTotalFollows() throws Exception {
        ObjectNode edited = advice.deepCopy();
        ((ObjectNode) edited.at("/results/0/item")).put("price", 33.33);

        JsonNode revised = post("/v1/revise", edited);

        assertThat(revised.at("/results/0/price").asDouble()).isEqualTo(33.33);
        assertThat(revised.at("/results/0/action").asText()).isEqualTo("raise");
        assertThat(revised.at("/gain/expected").asDouble())
                .isLessThan(advice.at("/gain/expected").asDouble());
    }

    @Test
    void theSettingsTellOfTheNewGoal() throws Exception {
        assertThat(post("/v1/revise?budget=1500", advice).get("settings").findValuesAsText("option"))
                .contains("budget", "order_cost")
                .doesNotContain("objective");
    }

    @Test
    void theCurvePassesThroughTodayAndTheAdvice() throws Exception {
        JsonNode row = largestGain(advice);
        ObjectNode alone = advice.deepCopy();
        alone.putArray("results").add(row);

        JsonNode curve = post("/v1/price-curve", alone).get("results");

        assertThat(curve)
                .filteredOn(point -> point.get("price").equals(row.get("current_price")))
                .singleElement()
                .satisfies(
                        today -> assertThat(today.get("price_gain").asDouble()).isZero());
        assertThat(curve)
                .filteredOn(point -> point.get("price").equals(row.get("price")))
                .singleElement()
                .satisfies(advised -> assertThat(advised.get("price_gain").asDouble())
                        .isCloseTo(
                                row.get("price_gain").asDouble(),
                                within(0.05 * row.get("price_gain").asDouble())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/revise      | sku,price
            /v1/revise      | {}
            /v1/revise      | {"results": [{}]}
            /v1/revise      | null
            /v1/price-curve | {"results": []}
            /v1/price-curve | {"results": [null]}
            """)
    void whatIsNoAdviceIsRefused(String route, String body) throws Exception {
        assertThat(send(route, body).statusCode()).isEqualTo(400);
    }
}
