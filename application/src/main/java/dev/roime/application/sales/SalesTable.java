package dev.roime.application.sales;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;

/** A cleaned history, as it is shown and passed on. */
public final class SalesTable {
    private final List<Item> items;
    private final Optional<StockTiming> stockTiming;
    private final List<Notice> notices;

    private SalesTable(List<Item> items, Optional<StockTiming> stockTiming, List<Notice> notices) {
        this.items = List.copyOf(items);
        this.stockTiming = stockTiming;
        this.notices = List.copyOf(notices);
    }

    public static SalesTable of(List<Item> items, Optional<StockTiming> stockTiming, List<Notice> notices) {
        return new SalesTable(items, stockTiming, notices);
    }

    /** At least one. Their series have the same timeline and controls. */
    public List<Item> items() {
        return items;
    }

    /** When stock was counted, if the source says so. */
    public Optional<StockTiming> stockTiming() {
        return stockTiming;
    }

    /** What was done to how many rows. */
    public List<Notice> notices() {
        return notices;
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
