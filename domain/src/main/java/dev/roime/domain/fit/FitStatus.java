package dev.roime.domain.fit;

import java.util.Locale;

/** How far a history could be trusted. */
public enum FitStatus {
    /** A higher price clearly sells less. */
    OK,
    /** The history shows no reliable effect of price, so demand is known at the latest price only. */
    PRICE_HELD,
    /** There is too little data for any estimate. */
    NO_FIT,
    /** The item has stopped selling. */
    DISCONTINUED;

    /** The name that users see, such as {@code price_held}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
