package dev.roime.domain.item;

import dev.roime.domain.InvalidValueException;
import java.util.Locale;

/** The unit of time of an item's rates. A year is 365 days and 12 months. */
public enum Period {
    DAY(1),
    WEEK(7),
    MONTH(365.0 / 12),
    YEAR(365);

    private final double days;

    Period(double days) {
        this.days = days;
    }

    /** The period with this {@link #key}, in any case. Throws {@link InvalidValueException} for other text. */
    public static Period parse(String text) {
        for (Period period : values()) {
            if (period.name().equalsIgnoreCase(text)) {
                return period;
            }
        }
        throw new InvalidValueException("period", "is \"" + text + "\", but must be day, week, month or year.");
    }

    /** The name that users see, such as {@code week}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The length of this period in another: {@code YEAR.in(MONTH)} is 12. */
    public double in(Period other) {
        return days / other.days;
    }
}
