package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.route.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The answers are held against the document by {@link TestServer}, in every test. */
class RestSpecificationTest extends SharedServer {
    @Test
    void describesExactlyTheRealRoutes() {
        Stream<String> described = server.get("/openapi.json").ok().get("paths").properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()));

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(server.routes().stream()
                        .map(route -> route.method().name() + " " + route.path())
                        .toList());
    }

    @Test
    void describesEveryProblemAndEveryField() {
        assertThat(server.specification.document.at("/components/schemas/Problem/properties/type/enum"))
                .map(JsonNode::textValue)
                .containsExactlyElementsOf(Arrays.stream(ProblemType.values())
                        .map(ProblemType::uri)
                        .toList());
        assertThat(server.specification
                        .document
                        .at("/components/schemas/Item/properties")
                        .fieldNames())
                .toIterable()
                .containsExactlyElementsOf(
                        server.get("/v1/fields").ok().get("results").findValuesAsText("key"));
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(server.specification.document.findParents("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> server.specification.resolve(reference).isMissingNode());
    }

    @Test
    void everyDescribedOptionIsOneThatItsRouteTakes() {
        for (Route route : server.routes()) {
            String path = route.path().replace("{name}", "a").replace("{n}", "1");
            JsonNode operation = server.specification.operation(route.method().name(), path);
            List<String> options = new ArrayList<>();
            for (JsonNode each : operation.path("parameters")) {
                JsonNode parameter = server.specification.resolve(each);
                if (parameter.get("in").textValue().equals("query")) {
                    options.add(parameter.get("name").textValue().replace("defaults", "unit_cost"));
                }
            }
            server.specification
                    .resolve(operation.at("/requestBody/content/application~1json/schema"))
                    .path("properties")
                    .fieldNames()
                    .forEachRemaining(options::add);
            options.removeAll(route.path().equals("/v1/import") ? options : List.of("item", "items"));
            if (path.endsWith("/advice")) {
                options.retainAll(operation.findValuesAsText("name"));
            }

            for (String option : options) {
                assertThat(server.send(route.method().name(), path + "?" + option + "=1", "")
                                .text())
                        .as(path)
                        .doesNotContain("is no option");
            }
        }
    }

    @Test
    void theJudgeNoticesAMissingAnUnknownAndAMistypedKey() {
        JsonNode schema = server.specification
                .operation("POST", "/v1/solve")
                .at("/responses/200/content/application~1json/schema");
        JsonNode answer = server.post("/v1/solve", about("")).ok();
        List<Consumer<ObjectNode>> faults =
                List.of(row -> row.remove("price"), row -> row.put("prize", 1), row -> row.put("price", "1"));

        for (Consumer<ObjectNode> fault : faults) {
            JsonNode spoilt = answer.deepCopy();
            fault.accept((ObjectNode) spoilt.at("/results/0"));
            assertThat(server.specification.faults(schema, spoilt)).isNotEmpty();
        }
    }
}
