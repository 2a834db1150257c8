package dev.roime.rest.internal.route;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.json.Json;
import dev.roime.formats.json.Property;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.text.Spelling;
import dev.roime.rest.internal.Amount;
import dev.roime.rest.internal.Endpoint;
import io.javalin.http.Context;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A request's options, from its query and its JSON alike. A number may also be text, which is read as a flag is. */
final class Options {

    private final Set<String> known;
    private final Map<String, List<JsonNode>> values = new HashMap<>();

    Options(Set<String> known) {
        this.known = known;
    }

    /** @param known the options that the route takes; any other is refused */
    static Options ofQuery(Context ctx, Set<String> known) {
        Options options = new Options(known);
        for (String pair : Objects.requireNonNullElse(ctx.queryString(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                options.add(decode(parts[0]), TextNode.valueOf(parts.length == 2 ? decode(parts[1]) : ""));
            }
        }
        return options;
    }

    static Set<String> keysOf(Class<?> request) {
        return Endpoint.options(request).stream().map(Property::key).collect(Collectors.toUnmodifiableSet());
    }

    /** The same values, to which only these options can be added. */
    Options narrowedTo(Set<String> fewer) {
        Options narrow = new Options(fewer);
        narrow.values.putAll(values);
        return narrow;
    }

    static Set<String> names(Collection<String> some, String... more) {
        return Stream.concat(some.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
    }

    boolean takes(String key) {
        return known.contains(key);
    }

    /** @param remedy what to say if the key is no slip of the hand */
    RoimeException unknown(String key, String remedy) {
        String hint = Spelling.hint(key, known);
        return RoimeException.invalidInput(
                Spelling.quote(key) + " is no option here." + (hint.isEmpty() ? " " + remedy : hint));
    }

    void add(String key, JsonNode value) {
        if (!takes(key)) {
            throw unknown(key, "/openapi.json lists what each route takes.");
        }
        if (!value.isNull()) {
            values.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
        }
    }

    void addAll(ObjectNode object) {
        object.properties().forEach(option -> add(option.getKey(), option.getValue()));
    }

    Optional<String> text(String key) {
        return single(key).map(value -> text(key, value, "a string"));
    }

    /** Every value of an option that may be repeated. */
    List<String> texts(String key) {
        return values.getOrDefault(key, List.of()).stream()
                .map(value -> text(key, value, "a string"))
                .toList();
    }

    /** The request that these options make, each checked first so that a refusal can name it. */
    <Q> Q bind(Class<Q> request, Optional<ItemDescription> item) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        item.ifPresent(present -> json.set("item", Json.tree(present)));
        for (Property option : Endpoint.options(request)) {
            String key = option.key();
            if (option.rawType() == List.class) {
                texts(key).forEach(json.putArray(key)::add);
            } else if (option.rawType() == boolean.class && !option.isOptional()) {
                json.put(key, single(key).filter(value -> truth(key, value)).isPresent());
            } else if (Endpoint.isRequired(option) && single(key).isEmpty()) {
                throw new InvalidValueException(
                        key,
                        "is missing."
                                + option.description()
                                        .map(what -> " " + what + ".")
                                        .orElse(""));
            } else {
                single(key).ifPresent(value -> json.set(key, converted(key, value, option.rawType())));
            }
        }
        return Json.read(json, request);
    }

    private static JsonNode converted(String key, JsonNode value, Class<?> type) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (type == Amount.class) {
            return value.isNumber()
                    ? nodes.numberNode(finite(key, value))
                    : nodes.textNode(text(key, value, "a number"));
        } else if (type == double.class) {
            return nodes.numberNode(number(key, value));
        } else if (type == int.class || type == long.class) {
            return nodes.numberNode(whole(key, value, type == int.class ? Integer.SIZE : Long.SIZE));
        } else if (type == Boolean.class) {
            return nodes.booleanNode(truth(key, value));
        }
        String text = text(key, value, "a string");
        return nodes.textNode(type.isEnum() ? choice(key, text, type) : text);
    }

    private static double number(String key, JsonNode value) {
        return value.isNumber() ? finite(key, value) : OptionText.number(key, text(key, value, "a number"));
    }

    /** Plain digits are not read through a double, which would round a long seed. */
    private static long whole(String key, JsonNode value, int bits) {
        double number = number(key, value);
        BigInteger whole = value.asText().matches("-?\\d+")
                ? new BigInteger(value.asText())
                : BigDecimal.valueOf(number).toBigInteger();
        if (number != Math.rint(number) || whole.bitLength() >= bits) {
            throw InvalidValueException.of(
                    key, number, "a whole number of ordinary size", "Leave it out for the default.");
        }
        return whole.longValue();
    }

    private static boolean truth(String key, JsonNode value) {
        if (!List.of("true", "false").contains(value.asText())) {
            throw new InvalidValueException(key, "must be true or false.");
        }
        return value.asText().equals("true");
    }

    private static String choice(String key, String text, Class<?> type) {
        List<String> names = Endpoint.choices(type);
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (!names.contains(name)) {
            throw new InvalidValueException(
                    key, "is " + Spelling.quote(text) + ", but must be " + String.join(" or ", names) + ".");
        }
        return name;
    }

    /** Not Javalin's, which follows the body's character set and silently drops what it cannot decode. */
    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw RoimeException.invalidInput("The query has " + Spelling.quote(text)
                    + ", with a % that starts no escape. Write a percent sign as %25.");
        }
    }

    private Optional<JsonNode> single(String key) {
        List<JsonNode> given = values.getOrDefault(key, List.of());
        if (given.size() > 1) {
            throw new InvalidValueException(key, "is given " + given.size() + " times. Give it once.");
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
    }

    private static String text(String key, JsonNode value, String expected) {
        if (!value.isTextual()) {
            throw new InvalidValueException(
                    key,
                    "is a JSON " + value.getNodeType().name().toLowerCase(Locale.ROOT) + ", but must be " + expected
                            + ".");
        }
        return value.textValue();
    }

    private static double finite(String key, JsonNode number) {
        if (!Double.isFinite(number.doubleValue())) {
            throw new InvalidValueException(key, "is too large to be a number.");
        }
        return number.doubleValue();
    }
}
