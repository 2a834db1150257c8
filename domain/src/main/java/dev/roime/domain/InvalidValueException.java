package dev.roime.domain;

import dev.roime.domain.internal.text.Numerals;

/** A value that breaks a rule of the model. The message gives the name, the value, the rule and a likely remedy. */
public final class InvalidValueException extends IllegalArgumentException {
    private final String name;

    /**
     * @param name the value's name as users know it, such as {@code unit_cost}
     * @param complaint the rest of the sentence that starts with the name, such as "is missing."
     */
    public InvalidValueException(String name, String complaint) {
        super(name + " " + complaint);
        this.name = name;
    }

    /** The refusal of a number: "{@code name} is {@code value}, but must be {@code rule}. {@code remedy}". */
    public static InvalidValueException of(String name, double value, String rule, String remedy) {
        return new InvalidValueException(name, "is " + Numerals.exact(value) + ", but must be " + rule + ". " + remedy);
    }

    public String name() {
        return name;
    }
}
