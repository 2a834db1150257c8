package dev.roime.rest.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.roime.application.RoimeException;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.text.Spelling;
import io.javalin.http.Context;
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
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A request's options, from its query and its JSON alike. A number may also be text, which is read as a flag is. */
final class Options {
    static final List<String> GOAL = List.of("objective", "hurdle", "budget", "budget_period");

    private final Set<String> known;
    private final Map<String, List<JsonNode>> values = new HashMap<>();

    private Options(Set<String> known) {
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

    static void refuseAny(Context ctx) {
        ofQuery(ctx, Set.of());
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

    OptionalDouble number(String key, ToDoubleFunction<String> readText) {
        return single(key).stream()
                .mapToDouble(value ->
                        value.isNumber() ? finite(key, value) : readText.applyAsDouble(text(key, value, "a number")))
                .findFirst();
    }

    OptionalDouble number(String key) {
        return number(key, text -> OptionText.number(key, text));
    }

    OptionalInt whole(String key) {
        OptionalDouble number = number(key);
        if (number.isPresent() && number.getAsDouble() != (int) number.getAsDouble()) {
            throw InvalidValueException.of(
                    key, number.getAsDouble(), "a whole number of ordinary size", "Leave it out for the default.");
        }
        return number.stream().mapToInt(value -> (int) value).findFirst();
    }

    boolean isOn(String key) {
        String text = single(key).map(JsonNode::asText).orElse("false");
        if (!text.equals("true") && !text.equals("false")) {
            throw new InvalidValueException(key, "must be true or false.");
        }
        return text.equals("true");
    }

    Goal goal(Goal fallback) {
        OptionalDouble hurdle = number("hurdle", text -> OptionText.share("hurdle", text));
        return Goal.fromOptions(
                text("objective").orElse(null),
                hurdle.isPresent() ? hurdle.getAsDouble() : null,
                budget().orElse(null),
                fallback);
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

    private Optional<Budget> budget() {
        Optional<Budget> budget = single("budget")
                .map(value -> value.isNumber()
                        ? Budget.of(finite("budget", value))
                        : OptionText.budget(text("budget", value, "a number")));
        Optional<String> period = text("budget_period");
        if (period.isEmpty()) {
            return budget;
        }
        if (budget.isEmpty() || budget.get().period().isPresent()) {
            throw new InvalidValueException(
                    "budget_period", "needs a budget that names no period itself. Leave it out.");
        }
        return Optional.of(Budget.of(budget.get().amount(), Period.parse(period.get())));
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
