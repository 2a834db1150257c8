package dev.roime.formats.internal.value;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Period;
import dev.roime.formats.text.Spelling;
import java.util.Optional;

/**
 * A number with the period that it named for itself, if any. A percentage is already a fraction.
 *
 * @param text as it was typed, for messages
 */
public record Quantity(double value, Optional<Period> period, String text) {
    /**
     * The value in the item's period.
     *
     * @throws InvalidValueException if this names a period, but the item has none to convert it to
     */
    public double in(Optional<Period> itemPeriod, ItemField field) {
        if (period.isEmpty()) {
            return value;
        }
        return field.timing()
                .convert(
                        value,
                        period.get(),
                        itemPeriod.orElseThrow(() -> new InvalidValueException(
                                field.key(),
                                "is " + Spelling.quote(text) + ", which has a unit of time, but period is missing."
                                        + " Give the item's period: day, week, month or year.")));
    }
}
