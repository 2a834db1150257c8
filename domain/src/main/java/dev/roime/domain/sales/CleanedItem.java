package dev.roime.domain.sales;

import dev.roime.domain.fit.ItemHistory;
import java.util.Map;

/**
 * An item's history, and the routine work that went into it.
 *
 * @param adjustments the number of rows for each that was made
 */
public record CleanedItem(ItemHistory history, Map<Adjustment, Long> adjustments) {
    public CleanedItem {
        adjustments = Map.copyOf(adjustments);
    }
}
