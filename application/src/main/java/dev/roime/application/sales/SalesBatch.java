package dev.roime.application.sales;

import dev.roime.domain.dataset.Placed;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.Adjustment;
import dev.roime.domain.sales.TradingCalendar;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sums of some of a chain's lines, for {@link ChainSales#of}. A {@link SalesCollector} makes one. */
public final class SalesBatch {
    final List<Placed<ItemSales>> items;
    final List<Placed<Product>> carried;
    final Totals totals;

    SalesBatch(List<Placed<ItemSales>> items, List<Placed<Product>> carried, Totals totals) {
        this.items = items;
        this.carried = carried;
        this.totals = totals;
    }

    /** What belongs to no one item. */
    record Totals(Map<String, TradingCalendar> calendars, Map<Adjustment, Long> adjustments) {
        Totals copy() {
            return new Totals(new TreeMap<>(), new TreeMap<>()).merge(this);
        }

        Totals merge(Totals other) {
            other.calendars.forEach((store, calendar) -> calendars
                    .computeIfAbsent(store, first -> TradingCalendar.empty())
                    .addAll(calendar));
            other.adjustments.forEach((adjustment, rows) -> adjustments.merge(adjustment, rows, Long::sum));
            return this;
        }

        List<Notice> notices() {
            return adjustments.entrySet().stream()
                    .map(count -> count.getKey().notice(count.getValue()))
                    .toList();
        }
    }
}
