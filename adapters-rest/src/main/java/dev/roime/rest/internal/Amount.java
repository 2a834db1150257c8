package dev.roime.rest.internal;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** An option's number, which a caller may also give as text with a unit, such as {@code "20%"} or {@code "500/week"}. */
public record Amount(@JsonValue JsonNode value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Amount {}

    public static Amount of(double number) {
        return new Amount(DoubleNode.valueOf(number));
    }

    public static Optional<Amount> of(OptionalDouble number) {
        return number.isPresent() ? Optional.of(of(number.getAsDouble())) : Optional.empty();
    }

    /** The number, if there is one. Text is read as the flag's would be, such as by {@code OptionText.share}. */
    public static OptionalDouble read(Optional<Amount> amount, ToDoubleFunction<String> readText) {
        return amount.stream()
                .map(Amount::value)
                .mapToDouble(value -> value.isNumber() ? value.doubleValue() : readText.applyAsDouble(value.asText()))
                .findFirst();
    }
}
