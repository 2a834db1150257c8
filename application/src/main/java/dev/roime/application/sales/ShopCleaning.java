package dev.roime.application.sales;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeTally;
import dev.roime.domain.sales.Adjustment;
import dev.roime.domain.sales.SalesCleaning;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.TradingCalendar;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Cleans the items of all a shop's stores. Immutable. */
final class ShopCleaning {
    private final Map<String, SalesCleaning> stores = new HashMap<>();
    private final boolean endsToday;

    ShopCleaning(SalesSchema schema, Map<String, TradingCalendar> calendars, TradingCalendar shop, boolean endsToday) {
        this.endsToday = endsToday;
        calendars.forEach((store, calendar) -> {
            if (!calendar.isEmpty()) {
                stores.put(store, SalesCleaning.of(schema, shop, calendar));
            }
        });
    }

    JoinedItem clean(ItemSales item, ProductList products) {
        SalesCleaning cleaning = Objects.requireNonNull(stores.get(item.key().store()));
        return JoinedItem.of(item, products.find(item), cleaning, endsToday);
    }

    /** The routine adjustments, and then each kind of notice on items. */
    List<Notice> notices(Tally cleaned) {
        Tally all = Tally.of(List.of()).merge(cleaned);
        stores.values().forEach(store -> all.count(Adjustment.CLOSED_PERIODS, store.closedPeriods()));
        List<Notice> notices = new ArrayList<>();
        all.adjustments.forEach((adjustment, rows) -> notices.add(adjustment.notice(rows)));
        notices.addAll(all.itemNotices.summaries());
        return notices;
    }

    /** What was done to some items. Not thread-safe. */
    static final class Tally {
        private final Map<Adjustment, Long> adjustments = new EnumMap<>(Adjustment.class);
        private final NoticeTally itemNotices = new NoticeTally();

        static Tally of(List<JoinedItem> items) {
            Tally tally = new Tally();
            for (JoinedItem item : items) {
                item.adjustments().forEach(tally::count);
                tally.itemNotices.add(item.history().sku(), item.history().notices());
            }
            return tally;
        }

        Tally merge(Tally later) {
            later.adjustments.forEach(this::count);
            itemNotices.addAll(later.itemNotices);
            return this;
        }

        private void count(Adjustment adjustment, long rows) {
            if (rows > 0) {
                adjustments.merge(adjustment, rows, Long::sum);
            }
        }
    }
}
