package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.rest.internal.ProblemType;
import org.junit.jupiter.api.Test;

class RestItemRoutesTest extends SharedServer {
    @Test
    void aStudyLeavesOutWhatDoesNotApply() {
        JsonNode study = server.post(
                        "/v1/study",
                        "{'item':{'c':20,'K':1000,'h':15,'lambda':6000,'alpha':0.1,'beta':0}}".replace('\'', '"'))
                .json();

        assertThat(study.at("/prices/vary").asText()).isEqualTo("price");
        assertThat(study.at("/frontier/results/0/hurdle").asDouble()).isZero();
        assertThat(study.get("sweeps").findValuesAsText("vary")).hasSize(5).doesNotContain("stock_elasticity");
    }

    @Test
    void solvesThePapersExampleUnderBothObjectives() {
        JsonNode answer = server.post("/v1/solve", about("\"explain\": true")).ok();

        assertThat(answer.get("results").findValuesAsText("objective")).containsExactly("roime", "profit");
        assertThat(answer.at("/results/0/price").doubleValue()).isCloseTo(46.7584, within(1e-4));
        assertThat(answer.at("/explanation/breakdowns")).hasSize(2);
    }

    @Test
    void readsTextAsTheCommandLineDoes() {
        String item = TestServer.ITEM.replace(
                "\"holding_cost\": 15", "\"period\": \"month\", \"holding_rate\": \"900%/year\"");

        JsonNode answer = server.post("/v1/solve?objective=roime", "{\"hurdle\": \"20%\", \"item\": " + item + "}")
                .ok();

        assertThat(answer.get("results").findValuesAsText("objective")).containsExactly("roime", "hurdle");
        assertThat(answer.at("/results/0/price").doubleValue()).isCloseTo(46.7584, within(1e-4));
    }

    @Test
    void answersEachAnalysis() {
        assertThat(server.post("/v1/evaluate", about("\"price\": 40, \"order_level\": 200"))
                        .ok()
                        .at("/results/0/profit_loss")
                        .doubleValue())
                .isPositive();
        assertThat(server.post("/v1/sensitivity", about("")).ok().get("findings"))
                .isNotEmpty();
        assertThat(server.post("/v1/thresholds", about("")).ok().get("results").findValuesAsText("parameter"))
                .contains("unit_cost");
        assertThat(server.post("/v1/frontier", about("\"steps\": 501")).ok().get("results"))
                .hasSize(501);
        JsonNode sweep = server.post(
                        "/v1/sweep",
                        about("\"vary\": \"c\", \"from\": 10, \"to\": 30, \"steps\": 3, \"objective\": \"profit\""))
                .ok();
        assertThat(sweep.get("results").findValuesAsText("value")).containsExactly("10", "20", "30");
    }

    @Test
    void namesTheFieldAtFault() {
        Reply reply = server.post("/v1/solve", about("").replace("20", "-20"));

        assertThat(reply.problem(ProblemType.INVALID_INPUT)).startsWith("unit_cost is -20, but must be");
        assertThat(reply.json().get("field").textValue()).isEqualTo("unit_cost");
    }
}
