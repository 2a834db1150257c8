package dev.roime.application.sales;

import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.DateSpan;
import dev.roime.domain.sales.SalesNotice;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.TradingCalendar;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** The rows that are dated far from all others. Those of different items merge. */
record StrayDates(long rows, SkuSample skus) {
    /** The dates to keep, if there are strays. */
    static Optional<DateSpan> spanWithout(SalesSchema schema, TradingCalendar shop) {
        return schema.timeline() == Timeline.DATES ? DateSpan.withoutStrays(shop) : Optional.empty();
    }

    static StrayDates outside(DateSpan span, List<ItemSales> items) {
        ToLongFunction<ItemSales> lost =
                item -> item.sums().lines() - item.sums().within(span).lines();
        return new StrayDates(
                items.stream().mapToLong(lost).sum(),
                SkuSample.of(items.stream()
                        .filter(item -> lost.applyAsLong(item) > 0)
                        .map(item -> item.key().sku())));
    }

    StrayDates plus(StrayDates later) {
        return new StrayDates(rows + later.rows, skus.plus(later.skus));
    }

    Notice notice() {
        return Notice.about(SalesNotice.STRAY_DATES, "date")
                .figure("rows", (double) rows)
                .text("skus", skus.listed())
                .saying("Left out {rows:row|rows} dated months from all others, as mistyped. See {skus}.");
    }
}
