package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.rest.internal.ProblemType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestScenarioRoutesTest extends SharedServer {
    @Test
    void eachFormatHasItsOwnTagWhichACompressingProxyMayWeaken() {
        String path = "/v1/scenarios/tagged";
        server.send("PUT", path, TestServer.CSV);
        String json = server.get(path).header("ETag");
        String csv = server.get(path, "Accept", "text/csv").header("ETag");
        String page = server.get("/main.js").header("ETag");

        assertThat(server.get(path + "?format=csv", "If-None-Match", json).status())
                .isEqualTo(200);
        assertThat(server.get(path, "If-None-Match", csv).status()).isEqualTo(200);
        assertThat(server.get(path + "?format=csv", "If-None-Match", "W/" + csv).status())
                .isEqualTo(304);
        assertThat(server.get("/main.js", "If-None-Match", "W/" + page).status())
                .isEqualTo(304);
    }

    @Test
    void revisionsAreEntityTagsAndGoOnCountingAfterADelete() {
        String path = "/v1/scenarios/spring";
        Reply created = server.send("PUT", path, items("\"note\": \"First.\""));
        assertThat(created.status()).isEqualTo(201);
        assertThat(created.header("Location")).isEqualTo(path);
        assertThat(server.send("PUT", path + "?objective=both", TestServer.CSV)
                        .ok()
                        .get("revision")
                        .intValue())
                .isEqualTo(2);

        assertThat(server.get(path).header("ETag")).isEqualTo("\"2\"");
        assertThat(server.send("HEAD", path, "").header("ETag")).isEqualTo("\"2\"");
        assertThat(server.get(path, "If-None-Match", "\"1\", W/\"2\"").status()).isEqualTo(304);
        assertThat(server.get(path + "/revisions/1").ok().get("note").textValue())
                .isEqualTo("First.");
        assertThat(server.get(path + "/revisions").ok().get("results")).hasSize(2);
        server.get(path + "/revisions/3").problem(ProblemType.NOT_FOUND);
        server.get(path + "/revisions/last").problem(ProblemType.INVALID_INPUT);

        server.send("DELETE", path, "", "If-Match", "\"1\"").problem(ProblemType.STALE_REVISION);
        assertThat(server.send("DELETE", path, "", "If-Match", "\"2\"").status())
                .isEqualTo(204);
        server.get(path).problem(ProblemType.NOT_FOUND);
        assertThat(server.send("HEAD", path, "").status()).isEqualTo(404);
        Reply again = server.send("PUT", path, items(""));
        assertThat(again.status()).isEqualTo(201);
        assertThat(again.json().get("revision").intValue()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a | If-Match      | "1"      | 412 | 200
            b | If-Match      | "2"      | 412 | 412
            c | If-Match      | *        | 412 | 200
            d | If-Match      | "7", "1" | 412 | 200
            e | If-Match      | W/"1"    | 412 | 200
            i | If-Match      | "1-csv-gzip" | 412 | 200
            j | If-Match      | W/"2-csv" | 412 | 412
            f | If-Match      | "0"      | 412 | 412
            g | If-Match      | 1        | 400 | 400
            h | If-None-Match | *        | 201 | 412
            """)
    void aConditionalPutHappensOnlyIfItsConditionHolds(
            String name, String header, String value, int ifAbsent, int atFirstRevision) {
        assertThat(server.send("PUT", "/v1/scenarios/absent-" + name, items(""), header, value)
                        .status())
                .isEqualTo(ifAbsent);
        server.send("PUT", "/v1/scenarios/present-" + name, items(""));
        assertThat(server.send("PUT", "/v1/scenarios/present-" + name, items(""), header, value)
                        .status())
                .isEqualTo(atFirstRevision);
    }

    @Test
    void theListComesInPages() {
        List.of("zz1", "zz2", "zz3").forEach(name -> server.send("PUT", "/v1/scenarios/" + name, items("")));

        JsonNode first = server.get("/v1/scenarios?after=zz&limit=2").ok();
        JsonNode second = server.get(
                        "/v1/scenarios?limit=2&after=" + first.get("next").textValue())
                .ok();

        assertThat(first.get("results").findValuesAsText("name")).containsExactly("zz1", "zz2");
        assertThat(second.get("results").findValuesAsText("name")).containsExactly("zz3");
        assertThat(second.get("next").isNull()).isTrue();
        server.get("/v1/scenarios?limit=0").problem(ProblemType.INVALID_INPUT);
    }

    @Test
    void comparesExportsAndImports() {
        server.send("PUT", "/v1/scenarios/moved", TestServer.CSV);
        server.send("PUT", "/v1/scenarios/moved", TestServer.CSV.replace(",20,", ",22,"));

        assertThat(server.get("/v1/diff?before=moved@1&after=moved")
                        .ok()
                        .at("/results/0/inputs")
                        .textValue())
                .isEqualTo("unit_cost: 20 -> 22");
        String export = server.get("/v1/export?name=moved").text();
        assertThat(server.post("/v1/import", export).ok().findValuesAsText("action"))
                .containsExactly("skipped", "skipped");
        assertThat(server.post("/v1/import", export.replace("moved", "copy"))
                        .ok()
                        .findValuesAsText("action"))
                .containsExactly("added", "added");
        server.get("/v1/export?name=nothing").problem(ProblemType.NOT_FOUND);
    }

    @Test
    void aFaultInTheLastLineOfALongFileSavesNothing() {
        String csv = TestServer.CSV + "b,20,1000,15,6000,0.1,0.3\n".repeat(5000) + "\"z,20\n";

        assertThat(server.send("PUT", "/v1/scenarios/torn", csv).problem(ProblemType.INVALID_INPUT))
                .contains("line 5003");
        server.get("/v1/scenarios/torn").problem(ProblemType.NOT_FOUND);
    }
}
