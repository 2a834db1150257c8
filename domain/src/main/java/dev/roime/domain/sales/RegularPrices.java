package dev.roime.domain.sales;

import dev.roime.domain.fit.Cadence;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Tells the regular price from what was paid, and gives a price to the periods in which nobody paid one. */
final class RegularPrices {
    /** A lower price that lasts longer than five weeks is a new regular price. */
    private static final double LONGEST_DIP_DAYS = 35;

    /** One that has not ended must be shorter, and below this share of the price before it. */
    private static final double LONGEST_OPEN_DIP_DAYS = 21;

    private static final double DEEP = 0.81;
    private static final double QUARTER_DAYS = 91;

    /** A dip has ended when the price is back to within this share of the old one. */
    private static final double RECOVERED = 0.98;

    /** A silence of up to a week between two promoted sales is part of the promotion. */
    private static final double LONGEST_LULL_DAYS = 7;

    /** A "was" price on this share of an item's lines was never charged, and is only a label. */
    private static final double ALWAYS = 0.9;

    private static final int PERIODS_TO_SHOW_ALWAYS = 8;

    private RegularPrices() {}

    static void dropPermanentMarkdown(List<LineGroup> groups) {
        boolean permanent = PeriodSales.mean(groups, group -> group.markdown > 0 ? 1 : 0, group -> group.lines)
                        >= ALWAYS
                && groups.stream().mapToInt(group -> group.time).distinct().count() >= PERIODS_TO_SHOW_ALWAYS;
        if (permanent) {
            groups.forEach(group -> group.markdown = 0);
        }
    }

    /** A flagged period keeps the regular price from before its promotion, or at the start, from after it. */
    static void carryOverPromotions(List<PeriodSales> periods, OptionalDouble listPrice) {
        double standing = periods.stream()
                .mapToDouble(period -> period.regularPrice)
                .filter(price -> price > 0)
                .findFirst()
                .orElse(listPrice.orElse(0));
        for (PeriodSales period : periods) {
            if (period.regularPrice > 0) {
                standing = period.regularPrice;
            } else if (period.price > 0) {
                period.regularPrice = Math.max(standing, period.price);
            }
        }
    }

    /** Marks each short dip that ends. Today's list price can show that the last one has. */
    static void markDips(List<PeriodSales> periods, Cadence cadence, OptionalDouble listPrice) {
        List<PeriodSales> priced =
                periods.stream().filter(period -> period.regularPrice > 0).toList();
        if (!holdsItsPrices(priced)) {
            return;
        }
        for (int start = 1; start < priced.size(); start++) {
            double standing = priced.get(start - 1).regularPrice;
            int end = start;
            while (end < priced.size() && priced.get(end).regularPrice < (1 - LineGroup.PROMOTION_DEPTH) * standing) {
                end++;
            }
            double after = end < priced.size() ? priced.get(end).regularPrice : listPrice.orElse(0);
            if (end > start
                    && after >= RECOVERED * standing
                    && days(priced.get(start), priced.get(end - 1), cadence) + Timetable.days(cadence)
                            <= LONGEST_DIP_DAYS
                    && (isUsual(standing, priced, start - 1, -1, cadence)
                            || isUsual(standing, priced, end, 1, cadence))) {
                for (PeriodSales period : priced.subList(start, end)) {
                    period.regularPrice = standing;
                    period.promotion = 1;
                }
                start = end;
            }
        }
    }

    /** Without a list price to tell, a deep cut in the last few weeks is more likely a promotion than today's price. */
    static void doubtLastDip(List<PeriodSales> periods, Cadence cadence, SalesSchema schema, Findings findings) {
        List<PeriodSales> priced =
                periods.stream().filter(period -> period.regularPrice > 0).toList();
        for (int start = priced.size() - 1; start >= PERIODS_TO_SHOW_ALWAYS; start--) {
            List<PeriodSales> dip = priced.subList(start, priced.size());
            PeriodSales last = dip.get(dip.size() - 1);
            if (days(dip.get(0), last, cadence) + Timetable.days(cadence) > LONGEST_OPEN_DIP_DAYS) {
                return;
            }
            double standing = priced.get(start - 1).regularPrice;
            if (dip.stream().allMatch(period -> period.regularPrice < DEEP * standing)
                    && isUsual(standing, priced, start - 1, -1, cadence)) {
                findings.note(Notice.about(SalesNotice.PROMOTION_RUNNING, "current_price")
                        .figure("price", PeriodSales.tidy(last.regularPrice))
                        .figure("regular_price", PeriodSales.tidy(standing))
                        .saying("The latest price, {price}, was taken for a promotion, and {regular_price} for the"
                                + " regular one. A product list would settle it."));
                for (PeriodSales period : dip) {
                    period.regularPrice = standing;
                    period.promotion = schema.flagsPromotions() ? period.promotion : 1;
                }
                return;
            }
        }
    }

    /** Whether the item mostly fetched this price in the quarter that runs from a period, so that it was no mere peak. */
    private static boolean isUsual(double price, List<PeriodSales> priced, int from, int step, Cadence cadence) {
        int balance = 0;
        for (int i = from;
                i >= 0 && i < priced.size() && Math.abs(days(priced.get(from), priced.get(i), cadence)) < QUARTER_DAYS;
                i += step) {
            PeriodSales period = priced.get(i);
            // A dip that was inferred is no evidence for the price that it was inferred from.
            double fetched = period.promotion > 0
                            && period.price > 0
                            && period.groups.stream().allMatch(group -> group.promotion() == 0)
                    ? period.price
                    : period.regularPrice;
            balance += fetched >= RECOVERED * price ? 1 : -1;
        }
        return balance > 0;
    }

    /** A period's row that has units but no price stays without one, since its price may be why it sold. */
    static void fillPrices(List<PeriodSales> periods, Cadence cadence, SalesSchema schema, Findings findings) {
        List<PeriodSales> priced =
                periods.stream().filter(period -> period.price > 0).toList();
        int next = 0;
        for (PeriodSales period : periods) {
            if (period.price > 0) {
                next++;
            } else if (!priced.isEmpty() && (period.units == 0 || schema.hasOrderLines())) {
                PeriodSales before = priced.get(Math.max(0, next - 1));
                boolean lull = next > 0
                        && next < priced.size()
                        && before.isPromoted()
                        && priced.get(next).isPromoted()
                        && days(before, priced.get(next), cadence) <= LONGEST_LULL_DAYS;
                period.regularPrice = before.regularPrice;
                period.price = lull ? before.price : before.regularPrice;
                period.promotion = lull ? before.promotion : period.promotion;
                findings.count(Adjustment.PRICES_CARRIED, period.groups.isEmpty() || schema.hasOrderLines() ? 0 : 1);
            }
        }
    }

    /** Where the price moves in most periods, as fresh produce does, there is no regular one to dip from. */
    private static boolean holdsItsPrices(List<PeriodSales> priced) {
        long held = IntStream.range(1, priced.size())
                .filter(i -> Statistics.isSamePrice(priced.get(i - 1).regularPrice, priced.get(i).regularPrice))
                .count();
        // A dip itself makes two changes.
        return 2 * held >= priced.size() - 3;
    }

    private static double days(PeriodSales earlier, PeriodSales later, Cadence cadence) {
        return cadence.periodsBetween(earlier.time, later.time) * Timetable.days(cadence);
    }
}
