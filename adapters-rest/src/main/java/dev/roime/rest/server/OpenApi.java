package dev.roime.rest.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.application.catalog.ItemField;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The API's description: a file, with the item's fields filled in from their table. */
final class OpenApi {
    private OpenApi() {}

    static byte[] document(String version) {
        ObjectMapper mapper = new ObjectMapper();
        try (InputStream file = OpenApi.class.getResourceAsStream("openapi.json")) {
            JsonNode document = mapper.readTree(file);
            document.withObject("/info").put("version", version);
            for (ItemField field : ItemField.values()) {
                ObjectNode property = document.withObject("/components/schemas/Item/properties")
                        .putObject(field.key());
                if (field.kind() == ItemField.Kind.TEXT) {
                    property.put("type", "string");
                } else {
                    property.put("type", "number").put("format", "double");
                }
                property.put("description", field.description());
            }
            return mapper.writerWithDefaultPrettyPrinter().writeValueAsBytes(document);
        } catch (IOException e) {
            throw new UncheckedIOException("The jar lacks a readable openapi.json.", e);
        }
    }
}
