package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.Problem;
import dev.roime.rest.internal.ProblemType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestBadInputTest extends SharedServer {
    private static final String[] AS_JSON = {"Content-Type", "application/json"};

    @AfterEach
    void theNextRequestWorks() {
        assertThat(server.post("/v1/solve", about("")).ok().get("results")).hasSize(2);
    }

    static Stream<String> badItems() {
        return Stream.of(
                "null",
                "[]",
                "7",
                "{",
                "{\"unit_cost\": NaN}",
                "{\"unit_cost\": Infinity}",
                "{\"unit_cost\": true}",
                "{\"unit_cost\": [1]}",
                "{\"unit_cost\": {}}",
                "{\"sku\": 7}",
                "{\"unit_kost\": 1}",
                "{\"sku\": \"a\", \"sku\": \"b\"}",
                "{\"unit_cost\": 01}",
                "{\"sku\": \"\\u12\"}");
    }

    @ParameterizedTest
    @MethodSource("badItems")
    void aMalformedItemIsRefusedByEveryRoute(String item) {
        for (String command : List.of("solve", "evaluate", "sensitivity", "thresholds", "sweep", "frontier")) {
            server.post("/v1/" + command, "{\"item\": " + item + "}", AS_JSON).problem(ProblemType.INVALID_INPUT);
        }
        server.post("/v1/plan", "{\"items\": [" + item + "]}", AS_JSON).problem(ProblemType.INVALID_INPUT);
        server.post("/v1/plan", item, "Content-Type", ItemLines.MEDIA_TYPE).problem(ProblemType.INVALID_INPUT);
        server.send("PUT", "/v1/scenarios/a", "{\"items\": [" + item + "]}", AS_JSON)
                .problem(ProblemType.INVALID_INPUT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "null",
                "[]",
                "{}",
                "{} {}",
                "{\"item\"",
                "item=1",
                "\u0000\u0000\u0000{",
                "{\"items\": 1, \"item\": 1}"
            })
    void aMalformedBodyIsRefusedByEveryRoute(String body) {
        server.routes().stream()
                .filter(route -> List.of("POST", "PUT").contains(route.method().name()))
                .forEach(
                        route -> server.send(route.method().name(), route.path().replace("{name}", "a"), body, AS_JSON)
                                .problem(ProblemType.INVALID_INPUT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solve    | "objectve": "both"                | Did you mean objective?
            solve    | "objective": 1                    | objective is a JSON number, but must be a string.
            solve    | "objective": "most"               | must be roime, profit or both
            solve    | "hurdle": 1e999                   | hurdle is too large
            solve    | "hurdle": "NaN"                   | hurdle
            solve    | "hurdle": [0.1]                   | hurdle is a JSON array, but must be a number.
            solve    | "explain": "yes"                  | explain must be true or false.
            solve    | "budget": 100                     | budget is shared across a catalogue
            evaluate | "price": 40                       | order_level is missing
            evaluate | "price": 40, "order_level": -1    | order_level is -1
            sweep    | "steps": 3                        | vary is missing
            sweep    | "vary": "unit_cots"               | Did you mean unit_cost?
            sweep    | "vary": "sku"                     | must be a number
            frontier | "steps": 2.5                      | must be a whole number
            frontier | "steps": 99999999999999999999     | must be a whole number
            """)
    void aBadOptionIsNamed(String command, String options, String expected) {
        assertThat(server.post("/v1/" + command, about(options)).problem(ProblemType.INVALID_INPUT))
                .contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999", "\"NaN\"", "\"twenty\"", "-1", "1e-999"})
    void aValueThatIsNoUsableNumberIsRefused(String value) {
        assertThat(server.post("/v1/solve", about("").replace("20", value)).problem(ProblemType.INVALID_INPUT))
                .startsWith("unit_cost");
    }

    @Test
    void aBadQueryIsRefused() throws IOException {
        assertThat(server.post("/v1/plan?max_stok=1", TestServer.CSV).problem(ProblemType.INVALID_INPUT))
                .contains("max_stock");
        assertThat(server.post("/v1/plan?hurdle=1&hurdle=2", TestServer.CSV).problem(ProblemType.INVALID_INPUT))
                .contains("Give it once");
        assertThat(server.post("/v1/plan?format=pdf", TestServer.CSV).problem(ProblemType.INVALID_INPUT))
                .contains("json, csv or xlsx");
        assertThat(server.exchange("GET /v1/scenarios?limit=%zz HTTP/1.0\r\nHost: localhost\r\n\r\n"))
                .startsWith("HTTP/1.1 400");
    }

    @Test
    void deepNestingIsRefused() {
        String deep = "[".repeat(100_000);

        assertThat(server.post("/v1/solve", deep).problem(ProblemType.LIMIT_EXCEEDED))
                .contains("32");
        assertThat(server.post("/v1/solve", "{\"item\": {\"price\": " + deep).problem(ProblemType.LIMIT_EXCEEDED))
                .contains("32");
        assertThat(server.post("/v1/plan", "{\"items\": " + deep).status()).isBetween(400, 413);
    }

    @Test
    void aDeclaredLengthBeyondTheLimitIsRefusedUnread() throws IOException {
        assertThat(server.exchange(announce("/v1/solve", 65)))
                .startsWith("HTTP/1.1 413")
                .contains("64 MB");
        assertThat(server.exchange(announce("/v1/plan", 513)))
                .startsWith("HTTP/1.1 413")
                .contains("512 MB");
    }

    @Test
    void anUndeclaredLengthIsCountedOnTheStream() {
        byte[] megabyte = " ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
        HttpRequest.BodyPublisher chunks = HttpRequest.BodyPublishers.ofInputStream(() -> new SequenceInputStream(
                Collections.enumeration(Stream.generate(() -> new ByteArrayInputStream(megabyte))
                        .limit(65)
                        .toList())));

        assertThat(server.send("POST", "/v1/solve", chunks).problem(ProblemType.LIMIT_EXCEEDED))
                .contains("64 MB");
    }

    @Test
    void aClientThatSendsItAllBeforeReadingStillHearsTheRefusal() throws IOException {
        String body = " ".repeat(65 << 20);

        assertThat(server.exchange("POST /v1/solve HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: "
                        + body.length() + "\r\n\r\n" + body))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void formsAndCompressedBodiesAreRefused() {
        server.post("/v1/plan", "--x", "Content-Type", "multipart/form-data; boundary=x")
                .problem(ProblemType.UNSUPPORTED_MEDIA_TYPE);
        server.post("/v1/solve", about(""), "Content-Encoding", "gzip").problem(ProblemType.UNSUPPORTED_MEDIA_TYPE);
    }

    @Test
    void theLibrariesOwnErrorsAreProblemsToo() throws IOException {
        server.get("/v1/nothing").problem(ProblemType.NO_SUCH_ROUTE);
        Reply wrongMethod = server.get("/v1/solve");
        wrongMethod.problem(ProblemType.METHOD_NOT_ALLOWED);
        assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
        assertThat(server.get("/" + "a".repeat(20_000)).json().get("type").textValue())
                .isEqualTo(ProblemType.BAD_HTTP.uri());
        for (String request : List.of(
                "GET /%zz HTTP/1.1\r\nHost: localhost",
                "GET / HTTP/1.1", "nonsense", "BREW /health HTTP/1.0\r\nHost: localhost")) {
            assertThat(server.exchange(request + "\r\n\r\n"))
                    .matches("(?s)HTTP/1.1 (40\\d|505).*")
                    .contains(Problem.MEDIA_TYPE, "urn:roime:problem:");
        }
    }

    private static String announce(String path, long megabytes) {
        return "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: "
                + (megabytes << 20) + "\r\n\r\n";
    }
}
