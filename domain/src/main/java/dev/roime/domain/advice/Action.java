package dev.roime.domain.advice;

import java.util.Locale;

/** What to do with an item. */
public enum Action {
    RAISE,
    LOWER,
    /** Keep today's price. */
    KEEP,
    /** Order no more. */
    STOP;

    /** The name that users see, such as {@code raise}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean changesPrice() {
        return this == RAISE || this == LOWER;
    }
}
