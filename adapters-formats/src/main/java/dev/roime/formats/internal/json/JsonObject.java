package dev.roime.formats.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import dev.roime.domain.InvalidValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * An object in JSON that Roime wrote, read back. A key that is missing or of another type is an {@link
 * InvalidValueException}; keys that nobody asks for are ignored, so that later versions may add some.
 */
public final class JsonObject {
    private final JsonNode node;

    /** Wraps a value, which a refusal calls {@code name} if it is no object. */
    public JsonObject(String name, JsonNode node) {
        this.node = require(name, node, JsonNodeType.OBJECT);
    }

    /** Whether the key has a value other than null. */
    public boolean has(String key) {
        return node.hasNonNull(key);
    }

    public JsonNode tree() {
        return node;
    }

    public List<String> keys() {
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    public String text(String key) {
        return require(key, node.path(key), JsonNodeType.STRING).textValue();
    }

    public Optional<String> optionalText(String key) {
        return has(key) ? Optional.of(text(key)) : Optional.empty();
    }

    public double number(String key) {
        return number(key, node.path(key));
    }

    public OptionalDouble optionalNumber(String key) {
        return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    public long count(String key) {
        JsonNode value = require(key, node.path(key), JsonNodeType.NUMBER);
        if (!value.canConvertToExactIntegral() || !value.canConvertToLong() || value.longValue() < 0) {
            throw new InvalidValueException(key, "is " + value + ", but must be a whole number of 0 or more.");
        }
        return value.longValue();
    }

    public boolean truth(String key) {
        return require(key, node.path(key), JsonNodeType.BOOLEAN).booleanValue();
    }

    public JsonObject object(String key) {
        return new JsonObject(key, node.path(key));
    }

    public <T> List<T> objects(String key, Function<JsonObject, T> read) {
        return list(key, element -> read.apply(new JsonObject(key, element)));
    }

    public List<String> texts(String key) {
        return list(key, element -> require(key, element, JsonNodeType.STRING).textValue());
    }

    public List<Double> numbers(String key) {
        return list(key, element -> number(key, element));
    }

    /** The one of the choices whose name is the key's text. */
    public <T> T choice(String key, T[] choices, Function<T, String> name) {
        String text = text(key);
        for (T choice : choices) {
            if (name.apply(choice).equals(text)) {
                return choice;
            }
        }
        throw new InvalidValueException(key, "is \"" + text + "\", which this version of Roime does not know.");
    }

    private <T> List<T> list(String key, Function<JsonNode, T> read) {
        List<T> list = new ArrayList<>();
        require(key, node.path(key), JsonNodeType.ARRAY).forEach(element -> list.add(read.apply(element)));
        return List.copyOf(list);
    }

    private static double number(String key, JsonNode value) {
        double number = require(key, value, JsonNodeType.NUMBER).doubleValue();
        if (!Double.isFinite(number)) {
            throw new InvalidValueException(key, "is too large to be a number.");
        }
        return number;
    }

    private static JsonNode require(String key, JsonNode value, JsonNodeType type) {
        if (value.getNodeType() != type) {
            throw new InvalidValueException(
                    key,
                    value.isMissingNode()
                            ? "is missing."
                            : "must be a JSON " + type.name().toLowerCase(Locale.ROOT) + ".");
        }
        return value;
    }
}
