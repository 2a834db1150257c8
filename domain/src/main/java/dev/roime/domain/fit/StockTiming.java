package dev.roime.domain.fit;

import dev.roime.domain.InvalidValueException;
import java.util.Arrays;
import java.util.Locale;

/** When in its period a history's stock was counted. */
public enum StockTiming {
    OPENING,
    /** A period then opens with the stock of the period before. */
    CLOSING;

    /**
     * The timing with this {@link #key}, in any case.
     *
     * @throws InvalidValueException if there is none
     */
    public static StockTiming parse(String text) {
        return Arrays.stream(values())
                .filter(timing -> timing.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidValueException("stock_is", "is \"" + text + "\", but must be opening or closing."));
    }

    /** The name that users see, such as {@code closing}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
