package dev.roime.application.export;

import dev.roime.domain.notice.Notice;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What became of one decision.
 *
 * @param price the new price, if the files set one
 * @param rule the reorder rule, if the files hold one
 * @param notices first the reason, if something was left out
 */
public record ExportedItem(
        String sku,
        Status status,
        Optional<BigDecimal> price,
        Optional<BigDecimal> currentPrice,
        Optional<ReorderRule> rule,
        List<Notice> notices) {
    public ExportedItem {
        notices = List.copyOf(notices);
    }

    /** How much of the decision is in the files. */
    public enum Status {
        EXPORTED,
        /** Nothing was decided that differs from today. */
        UNCHANGED,
        /** Its price, its rule or both could not be written safely. */
        LEFT_OUT;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
