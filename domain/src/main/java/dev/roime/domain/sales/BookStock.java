package dev.roime.domain.sales;

import dev.roime.domain.notice.Notice;
import java.util.List;

/** Drops an item's stock figures where they cannot be what was on the shelf. */
final class BookStock {
    /** A period or two below 0 may be deliveries that were booked late. */
    private static final int LATE_BOOKINGS = 2;

    private BookStock() {}

    static void distrustIfNegative(List<PeriodSales> periods, Findings findings) {
        long negative = periods.stream().filter(BookStock::sellsBelowZero).count();
        if (negative > LATE_BOOKINGS) {
            periods.forEach(period -> period.stock = Double.NaN);
            findings.note(Notice.about(SalesNotice.STOCK_DISTRUSTED, "stock")
                    .figure("rows", (double) negative)
                    .saying("The stock is below 0 in {rows:period|periods} with sales, so none of it was used."));
        }
    }

    private static boolean sellsBelowZero(PeriodSales period) {
        return period.stock < 0 && period.hasSales();
    }
}
