package dev.roime.domain.sales;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeCode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Something that is routinely done to a history's rows. It is counted, and said once for the whole. */
public enum Adjustment implements NoticeCode {
    CANCELLED_ORDERS("Left out {rows:line|lines} of orders that were cancelled or wholly refunded."),
    QUOTATIONS("Left out {rows:line|lines} of quotations and drafts."),
    STOCK_CORRECTIONS("Left out {rows:line|lines} at price 0, as stock corrections or gifts."),
    EMPTY_LINES("Left out {rows:line|lines} with no item or no quantity."),
    PARTIAL_REFUNDS("Kept {rows:line|lines} of partly refunded orders whole, since the refunds name no line."),
    REPEATED_DATES("Added {rows:row|rows} to others of the same item and date."),
    REFUNDS_NETTED("Netted {rows:refund|refunds} against earlier sales."),
    REFUNDS_UNMATCHED("Left out {rows:refund|refunds} with no earlier sale."),
    ZERO_PERIODS("Counted {rows:period|periods} without a row as 0 sold, since the shop traded."),
    CLOSED_PERIODS("Left out {rows:period|periods} in which nothing at all was sold, as closed."),
    PRICES_CARRIED("Gave {rows:row|rows} without sales or a price the price that held before."),
    UNEVEN_PERIODS("Weighed {rows:period|periods} by the time that the shop was open in them."),
    STOCK_OUTS("Marked {rows:period|periods} as out of stock. They say nothing about demand."),
    PROMOTIONS("Marked {rows:period|periods} as promotions.");

    private static final Set<String> CANCELLED =
            Set.of("cancel", "void", "failed", "expired", "declined", "rejected", "deleted", "trash");

    /** How "cancelled" begins in English, German, French, Italian, Dutch, Spanish, Portuguese and Polish. */
    private static final List<String> CANCELLED_STEMS =
            List.of("cancelled", "canceled", "voided", "storn", "annul", "geannuleerd", "cancelad", "anul");

    private static final Set<String> PAID_BACK = Set.of("refunded", "returned");
    private static final Set<String> NOT_ORDERED =
            Set.of("quotation", "quotation sent", "quote", "draft", "checkout draft", "estimate", "abandoned");

    private final String sentence;

    Adjustment(String sentence) {
        this.sentence = sentence;
    }

    /**
     * Why an order line is no sale, if it is none.
     *
     * @param status its order's, as the shop's system words it, or the empty string
     */
    public static Optional<Adjustment> excluding(SaleLine line, String status, SalesSchema schema) {
        // A refund's own line says so too, and is netted against its sale.
        Optional<Adjustment> byStatus = (line.units < 0 || schema.writesRefundsTwice()) && isPaidBack(status)
                ? Optional.empty()
                : excluding(status);
        if (byStatus.isPresent() || !schema.hasOrderLines()) {
            return byStatus;
        }
        if (!(Math.abs(line.units) > 0)) {
            return Optional.of(EMPTY_LINES);
        }
        return line.price <= 0 ? Optional.of(STOCK_CORRECTIONS) : Optional.empty();
    }

    /** Why an order with this status is no sale, if it is none. */
    public static Optional<Adjustment> excluding(String status) {
        String word = plain(status);
        if (isCancelled(word) || PAID_BACK.contains(word)) {
            return Optional.of(CANCELLED_ORDERS);
        }
        return NOT_ORDERED.contains(word) ? Optional.of(QUOTATIONS) : Optional.empty();
    }

    /** Whether an order's status says that all of it was paid back. */
    public static boolean isPaidBack(String status) {
        return PAID_BACK.contains(plain(status));
    }

    /** Whether an order's status says that some of it, but not which line, was paid back. */
    public static boolean isPartlyRefunded(String status) {
        return plain(status).equals("partially refunded");
    }

    /** Says that this was done to so many rows. */
    public Notice notice(long rows) {
        return Notice.about(this).figure("rows", (double) rows).saying(sentence);
    }

    private static boolean isCancelled(String word) {
        for (String stem : CANCELLED_STEMS) {
            if (word.startsWith(stem)) {
                return true;
            }
        }
        return CANCELLED.contains(word);
    }

    private static String plain(String status) {
        String word = status.strip().toLowerCase(Locale.ROOT).replace('_', ' ').replace('-', ' ');
        // WooCommerce stores "wc-cancelled".
        return word.startsWith("wc ") ? word.substring("wc ".length()) : word;
    }
}
