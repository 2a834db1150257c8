package dev.roime.rest.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.output.JsonValues;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** JSON as both sides read and write it. */
public final class Json {
    public static final String MEDIA_TYPE = "application/json";

    private static final int MAX_NESTING = 32;

    /** Room for the longest text of a CSV record, and a message about it. */
    private static final int MAX_TEXT = 2 << 20;

    /** More than an item has fields. */
    private static final int MAX_KEYS = 64;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER, StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxStringLength(MAX_TEXT)
                    .build())
            .build());

    private Json() {}

    /** A parser for JSON of any length. It closes {@code in} when it is closed. */
    public static JsonParser parser(InputStream in) throws IOException {
        return MAPPER.createParser(in);
    }

    /** The value that starts at the parser's next token. */
    public static JsonNode value(JsonParser parser) throws IOException {
        if (parser.nextToken() == null || parser.currentToken().isStructEnd()) {
            throw new JsonParseException(parser, "A value is missing.");
        }
        return MAPPER.readTree(parser);
    }

    /** The object at the parser's present token, with each value as {@link #scalar} reads it. */
    public static ObjectNode flatObject(String name, JsonParser parser) throws IOException {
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

    /** The JSON of anything that {@link JsonValues} writes. */
    public static byte[] bytes(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            JsonValues.write(value, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory cannot fail.", e);
        }
        return bytes.toByteArray();
    }
}
