package dev.roime.application.analysis;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.InvalidValueException;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What to vary, and how far.
 *
 * @param field any numeric field; {@code price} fixes the price at each value
 * @param from by default half the present value; for the price, the unit cost
 * @param to by default one and a half times the present value; for the price, well beyond the best prices
 * @param steps the number of evenly spaced values, both ends included; 21 by default
 */
public record SweepRequest(ItemField field, OptionalDouble from, OptionalDouble to, OptionalInt steps) {
    public SweepRequest {
        if (field.kind() == ItemField.Kind.TEXT) {
            throw new InvalidValueException(
                    "vary", "is " + field.key() + ", but must be a number. Try unit_cost, demand_scale or price.");
        }
    }

    /** A sweep over the default range. */
    public static SweepRequest of(ItemField field) {
        return new SweepRequest(field, OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.empty());
    }
}
