package dev.roime.rest.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.domain.InvalidValueException;
import java.io.IOException;

/** Reads the flat objects of a request, in bounded memory whatever they hold. */
public final class FlatJson {

    /** More than an item has fields. */
    private static final int MAX_KEYS = 64;

    private FlatJson() {}

    /** The object at the parser's present token, with each value as {@link #scalar} reads it. */
    public static ObjectNode object(String name, JsonParser parser) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            parser.skipChildren();
            throw new InvalidValueException(name, "must be a JSON object.");
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (object.size() == MAX_KEYS) {
                throw new InvalidValueException(name, "has more than " + MAX_KEYS + " keys, so some are unknown.");
            }
            parser.nextToken();
            object.set(key, scalar(parser));
        }
        return object;
    }

    /**
     * The value at the parser's present token. An array or an object comes back empty: that is enough to refuse it, and
     * a large one would take many times its own size in memory.
     */
    public static JsonNode scalar(JsonParser parser) throws IOException {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return switch (parser.currentToken()) {
            case VALUE_STRING -> nodes.textNode(parser.getText());
            case VALUE_NUMBER_INT -> nodes.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> nodes.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
            case VALUE_NULL -> nodes.nullNode();
            default -> {
                JsonNode empty = parser.isExpectedStartArrayToken() ? nodes.arrayNode() : nodes.objectNode();
                parser.skipChildren();
                yield empty;
            }
        };
    }
}
