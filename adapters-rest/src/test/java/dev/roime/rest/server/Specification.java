package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** {@code openapi.json} as a judge, made strict: a key that it does not describe is a fault. */
final class Specification {
    final JsonNode document;

    private static final JsonSchemaFactory FACTORY = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private final Map<JsonNode, JsonSchema> schemas = new ConcurrentHashMap<>();

    Specification(byte[] json) {
        document = load(json);
    }

    JsonNode operation(String method, String path) {
        return document.get("paths").properties().stream()
                .filter(each -> path.matches(each.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .map(each -> each.getValue().path(method.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(document.path("none"));
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").textValue().substring(1)) : node;
    }

    void check(Reply reply) {
        JsonNode responses = operation(
                        reply.response().request().method(),
                        reply.response().uri().getRawPath())
                .path("responses");
        if (responses.isMissingNode()) {
            return;
        }
        String status = String.valueOf(reply.status());
        JsonNode content = resolve(responses.has(status) ? responses.get(status) : responses.get("default"))
                .path("content");
        if (content.isMissingNode()) {
            assertThat(reply.text()).isEmpty();
            return;
        }
        String mediaType = reply.header("Content-Type").replaceFirst(";.*", "");
        assertThat(content.fieldNames())
                .toIterable()
                .as("media types of status " + status)
                .contains(mediaType);
        if (mediaType.endsWith("json")) {
            assertThat(faults(content.get(mediaType).get("schema"), reply.json()))
                    .isEmpty();
        }
    }

    List<String> faults(JsonNode schema, JsonNode value) {
        return schemas.computeIfAbsent(schema, this::compile).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    private JsonSchema compile(JsonNode schema) {
        ObjectNode root = schema.deepCopy();
        root.set("components", document.get("components").deepCopy());
        forbidOtherKeys(root, false);
        return FACTORY.getSchema(root);
    }

    private static void forbidOtherKeys(JsonNode node, boolean isPart) {
        if (node.has("$ref") && !isPart) {
            ((ObjectNode) node).put("unevaluatedProperties", false);
        }
        node.forEach(child -> forbidOtherKeys(child, node.isArray() ? isPart : child.equals(node.get("allOf"))));
    }

    private static JsonNode load(byte[] json) {
        try {
            return Reply.MAPPER.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
