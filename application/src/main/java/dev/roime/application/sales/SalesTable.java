package dev.roime.application.sales;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;

/**
 * A cleaned history, as it is shown and passed on.
 *
 * @param items at least one. Their series have the same timeline and controls
 * @param stockTiming when stock was counted, if the source says so
 * @param notices what was done to how many rows
 */
public record SalesTable(List<Item> items, Optional<StockTiming> stockTiming, List<Notice> notices) {
    public SalesTable {
        items = List.copyOf(items);
        notices = List.copyOf(notices);
    }

    /**
     * One item's periods.
     *
     * @param description all that is known of it but its demand
     * @param codes of the notices on it, whose sentences are the message
     */
    public record Item(ItemDescription description, SalesSeries series, List<String> codes, String message) {
        public Item {
            codes = List.copyOf(codes);
        }
    }
}
