package dev.roime.rest.server;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.formats.json.Json;
import dev.roime.formats.json.Property;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.output.OutputFormat;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.Problem;
import dev.roime.rest.internal.route.Answers;
import dev.roime.rest.internal.route.Route;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The API's description: {@code openapi.json}, with the endpoints and the item's fields filled in from their types. */
final class OpenApi {
    private static final List<String> FILE_OPTIONS = List.of("sheet", "column", "decimal", "date_order", "encoding");

    private final JsonNode document;
    private final Schemas schemas;

    private OpenApi(JsonNode document) {
        this.document = document;
        schemas = new Schemas(document.withObject("/components/schemas"));
    }

    static byte[] document(String version, List<Route> routes) {
        try (InputStream file = Objects.requireNonNull(OpenApi.class.getResourceAsStream("openapi.json"));
                JsonParser parser = Json.parser(file)) {
            OpenApi api = new OpenApi(Json.read(parser, JsonNode.class));
            api.document.withObject("/info").put("version", version);
            api.schemas.of(Problem.class);
            // Scenarios refer to it, also on a server that gives no advice itself.
            api.schemas.of(AdviceReport.codec().recordType());
            routes.forEach(route -> route.endpoint().ifPresent(api::describe));
            return api.document.toPrettyString().getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("The jar lacks a readable openapi.json.", e);
        }
    }

    private void describe(Endpoint<?, ?> endpoint) {
        boolean aboutItem = endpoint.body() == Endpoint.Body.ITEM;
        ObjectNode operation = document.withObject("/paths")
                .withObjectProperty(endpoint.path())
                .putObject("post");
        operation.put("operationId", endpoint.name()).put("summary", endpoint.summary());
        operation.putArray("tags").add(aboutItem ? "Items" : "Catalogues");
        ObjectNode body =
                operation.putObject("requestBody").put("required", true).putObject("content");
        ObjectNode answer = operation
                .withObject("/responses")
                .putObject("200")
                .put("description", "The answer")
                .putObject("content");
        answer.putObject(Json.MEDIA_TYPE)
                .set("schema", schemas.of(endpoint.answer().recordType()));
        operation.withObject("/responses/default").put("$ref", "#/components/responses/Problem");
        if (aboutItem) {
            body.putObject(Json.MEDIA_TYPE).set("schema", schemas.ofRequest(endpoint.request()));
        } else {
            describeQuery(endpoint, operation.putArray("parameters"));
            describeUpload(endpoint, body);
            addFileTypes(answer);
            if (Endpoint.options(endpoint.request()).stream()
                    .anyMatch(option -> option.key().equals("zip"))) {
                answer.putObject(Answers.ZIP).set("schema", binary());
            }
        }
    }

    private void describeQuery(Endpoint<?, ?> endpoint, ArrayNode parameters) {
        for (Property option : Endpoint.options(endpoint.request())) {
            ObjectNode parameter =
                    parameters.addObject().put("name", option.key()).put("in", "query");
            parameter.put("required", Endpoint.isRequired(option)).set("schema", schemas.of(option.type()));
            option.description().ifPresent(text -> parameter.put("description", text));
        }
        Stream.concat(
                        FILE_OPTIONS.stream(),
                        endpoint.takesDefaults() ? Stream.of("defaults", "format") : Stream.of("format"))
                .forEach(name -> parameters.addObject().put("$ref", "#/components/parameters/" + name));
    }

    private static void describeUpload(Endpoint<?, ?> endpoint, ObjectNode body) {
        addFileTypes(body);
        if (endpoint.body() == Endpoint.Body.CATALOG) {
            body.putObject(ItemLines.MEDIA_TYPE).set("schema", binary());
            ObjectNode json =
                    body.putObject(Json.MEDIA_TYPE).putObject("schema").put("type", "object");
            json.putArray("required").add("items");
            json.withObject("/properties/items").put("type", "array").set("items", Schemas.reference("CatalogItem"));
        } else {
            ObjectNode form =
                    body.putObject("multipart/form-data").putObject("schema").put("type", "object");
            form.putArray("required").add(endpoint.files().get(0));
            endpoint.files().forEach(name -> form.withObject("/properties").set(name, binary()));
        }
    }

    private static void addFileTypes(ObjectNode content) {
        for (OutputFormat format : List.of(OutputFormat.CSV, OutputFormat.XLSX)) {
            content.putObject(format.mediaType()).set("schema", binary());
        }
    }

    private static ObjectNode binary() {
        return JsonNodeFactory.instance.objectNode().put("type", "string").put("format", "binary");
    }
}
