package dev.roime.application.sales;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeTally;
import dev.roime.domain.sales.Adjustment;
import dev.roime.domain.sales.SalesCleaning;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Cleans a shop's items one at a time, and sums up what was done. Not thread-safe. */
final class ShopCleaning {
    private final ShopSales sales;
    private final Map<String, SalesCleaning> stores = new HashMap<>();
    private final Map<Adjustment, Long> adjustments = new EnumMap<>(Adjustment.class);
    private final NoticeTally itemNotices = new NoticeTally();

    ShopCleaning(ShopSales sales) {
        this.sales = sales;
        sales.calendars().forEach((store, calendar) -> {
            if (!calendar.isEmpty()) {
                SalesCleaning cleaning = SalesCleaning.of(sales.schema(), sales.shopCalendar(), calendar);
                stores.put(store, cleaning);
                count(Adjustment.CLOSED_PERIODS, cleaning.closedPeriods());
            }
        });
    }

    JoinedItem clean(ItemSales item) {
        SalesCleaning cleaning = Objects.requireNonNull(stores.get(item.key().store()));
        return JoinedItem.of(item, sales.products().find(item), cleaning, sales.endsToday());
    }

    JoinedItem cleanAndCount(ItemSales item) {
        JoinedItem joined = clean(item);
        joined.adjustments().forEach(this::count);
        itemNotices.add(item.key().sku(), joined.history().notices());
        return joined;
    }

    /** In the order of the work: lines left out, the join, routine adjustments, and each kind of notice on items. */
    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(sales.notices());
        Skus.lookalikes(sales.items().stream().map(item -> item.key().sku()).toList())
                .ifPresent(notices::add);
        notices.addAll(sales.products().mismatches(sales.items()));
        adjustments.forEach((adjustment, rows) -> notices.add(adjustment.notice(rows)));
        notices.addAll(itemNotices.summaries());
        return notices;
    }

    private void count(Adjustment adjustment, long rows) {
        if (rows > 0) {
            adjustments.merge(adjustment, rows, Long::sum);
        }
    }
}
