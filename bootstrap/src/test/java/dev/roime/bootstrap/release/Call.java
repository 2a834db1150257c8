package dev.roime.bootstrap.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A line of {@code calls.txt}. Its answer is a tree, in which a flag, a column, a key and a route are each a key. */
record Call(String line) {
    static final Path FOLDER = Path.of("src/test/resources/dev/roime/bootstrap/release");
    static final ObjectMapper MAPPER = new ObjectMapper();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String ITEM =
            "{\"unit_cost\": 20, \"order_cost\": 1000, \"holding_cost\": 15, \"demand_scale\": 6000,"
                    + " \"price_sensitivity\": 0.1, \"stock_elasticity\": 0.3}";

    /** Where the help lists an option, and not where a description mentions one. */
    private static final Pattern FLAG = Pattern.compile("(?m)(?:^ {1,6}|(?<=\\w), )(--?[\\w-]+)");

    static List<Call> all() throws IOException {
        return Files.readAllLines(FOLDER.resolve("calls.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(Call::new)
                .toList();
    }

    boolean isRequest() {
        return Character.isUpperCase(line.charAt(0));
    }

    JsonNode run(Function<String[], Run> commandLine) {
        Run run = commandLine.apply(Arrays.stream(Run.arguments(line.replace("FLAGS", Run.PAPER_ITEM)))
                .map(word ->
                        word.startsWith("@") ? FOLDER.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
        return answer(run);
    }

    JsonNode send(String server) throws IOException, InterruptedException {
        String[] parts = line.split(" ", 3);
        String body = parts.length < 3 ? "" : parts[2].replace("ITEM", ITEM);
        HttpRequest request = HttpRequest.newBuilder(URI.create(server + parts[1]))
                .header("Accept", "*/*")
                .method(
                        parts[0],
                        HttpRequest.BodyPublishers.ofString(
                                body.startsWith("@") ? Files.readString(FOLDER.resolve(body.substring(1))) : body))
                .build();
        HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        return answer(new Run(response.statusCode(), response.body(), ""));
    }

    private JsonNode answer(Run run) {
        ObjectNode answer = MAPPER.createObjectNode().put("status", run.status());
        if (line.startsWith("help ")) {
            FLAG.matcher(run.out())
                    .results()
                    .forEach(flag -> answer.withObject("/flags").put(flag.group(1), true));
        } else if (line.endsWith("/openapi.json")) {
            addRoutes(run.json(), answer.putObject("routes"));
        } else if (line.endsWith("/v1/fields")) {
            run.json()
                    .get("results")
                    .forEach(field ->
                            answer.withObject("/fields").set(field.get("key").asText(), field));
        } else if (run.out().startsWith("{")) {
            answer.set("json", run.json());
        } else {
            ArrayNode rows = answer.putArray("csv");
            for (NamedCsvRecord row : run.csv()) {
                rows.add(MAPPER.<JsonNode>valueToTree(row.getFieldsAsMap()));
            }
        }
        return answer;
    }

    private static void addRoutes(JsonNode document, ObjectNode routes) {
        for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                ObjectNode options = routes.putObject(method.getKey() + " " + path.getKey());
                for (JsonNode parameter : method.getValue().path("parameters")) {
                    options.put(resolve(parameter, document).get("name").asText(), true);
                }
                resolve(method.getValue().at("/requestBody/content/application~1json/schema"), document)
                        .path("properties")
                        .fieldNames()
                        .forEachRemaining(key -> options.put(key, true));
            }
        }
    }

    private static JsonNode resolve(JsonNode node, JsonNode document) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
}
