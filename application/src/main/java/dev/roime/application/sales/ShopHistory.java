package dev.roime.application.sales;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesSchema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A shop's cleaned history, joined with its product list. Immutable. */
public final class ShopHistory {
    private final SalesSchema schema;
    private final List<ItemHistory> items;
    private final Map<String, JoinedItem> bySku = new HashMap<>();
    private final List<Notice> notices;

    ShopHistory(SalesSchema schema, List<JoinedItem> joined, List<Notice> notices) {
        this.schema = schema;
        this.notices = List.copyOf(notices);
        items = joined.stream().map(JoinedItem::history).toList();
        joined.forEach(item -> bySku.put(item.history().sku(), item));
    }

    /** At least one, in the order in which results are wanted. */
    public List<ItemHistory> items() {
        return items;
    }

    /** See {@link JoinedItem#description}. */
    public ItemDescription describe(ItemHistory item) {
        return joined(item).description();
    }

    /** See {@link JoinedItem#stockOnHand}. */
    public OptionalDouble stockOnHand(ItemHistory item) {
        return joined(item).stockOnHand();
    }

    public Timeline timeline() {
        return schema.timeline();
    }

    public List<String> controls() {
        return schema.controls();
    }

    /** When stock was counted, if the source says so. */
    public Optional<StockTiming> stockTiming() {
        return schema.stockTiming();
    }

    /** What was done to how many rows, what did not match, and each kind of the items' own notices once. */
    public List<Notice> notices() {
        return notices;
    }

    private JoinedItem joined(ItemHistory item) {
        JoinedItem joined = bySku.get(item.sku());
        if (joined == null) {
            throw new IllegalArgumentException("The history has no item " + item.sku() + ".");
        }
        return joined;
    }
}
