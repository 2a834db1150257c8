package dev.roime.application.export;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What became of one decision. Its price and its rule are there if the files hold them, and as rounded there.
 *
 * @param notices the codes of what the message says; first the reason, if something was left out
 */
public record ExportedItem(
        String sku,
        Status status,
        OptionalDouble price,
        OptionalDouble currentPrice,
        OptionalDouble orderAt,
        OptionalDouble lotSize,
        List<String> notices,
        String message) {
    public ExportedItem {
        notices = List.copyOf(notices);
    }

    /** How much of the decision is in the files. */
    public enum Status {
        EXPORTED,
        /** Nothing was decided that differs from today. */
        UNCHANGED,
        /** Its price, its rule or both could not be written safely. */
        LEFT_OUT
    }
}
