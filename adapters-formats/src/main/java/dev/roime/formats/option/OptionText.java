package dev.roime.formats.option;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.catalog.ItemField.Timing;
import dev.roime.application.fit.FitRequest;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.formats.internal.value.Numeral;
import dev.roime.formats.internal.value.Quantity;
import java.util.Optional;

/**
 * Reads the value of an option. Each method throws {@code InvalidValueException}, under the given name, for text that
 * is no such value.
 */
public final class OptionText {
    private OptionText() {}

    /** A number, maybe with a currency or thousands separators. */
    public static double number(String name, String text) {
        return Numeral.read(name, text, Kind.MONEY, Timing.NONE).value();
    }

    /** {@code 0.2} or {@code 20%}. */
    public static double share(String name, String text) {
        return Numeral.read(name, text, Kind.SHARE, Timing.NONE).value();
    }

    /** {@code 50000}, or with its own period, {@code 50000/month}. */
    public static Budget budget(String text) {
        Quantity budget = Numeral.read("budget", text, Kind.MONEY, Timing.PER_PERIOD);
        return new Budget(budget.value(), budget.period());
    }

    /** {@code 8weeks}, or {@code 8} of the history's own periods. */
    public static FitRequest.Horizon horizon(String text) {
        Quantity horizon = Numeral.read("horizon", text, Kind.NUMBER, Timing.DURATION);
        return new FitRequest.Horizon(horizon.value(), horizon.period());
    }

    /** A value of a numeric field, converted to the item's period if it names another. */
    public static double value(ItemField field, String text, Optional<Period> period) {
        return Numeral.read(field.key(), text, field.kind(), field.timing()).in(period, field);
    }
}
