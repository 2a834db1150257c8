package dev.roime.domain.sales;

import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesSchema.RowKind;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the stock-outs that a history does not record: a steady seller sells nothing for a while, though the shop trades.
 * Counted as 0, they would lower the demand of just those items that ran out.
 */
final class SilentStockOuts {
    /** Fewer lines than this may fail to come by chance, since sales scatter more than a Poisson count. */
    private static final double EXPECTED_LINES = 15;

    /** What a line is taken to hold where the source has summed its lines, which may have been large. */
    private static final double UNITS_PER_LINE = 3;

    /** A shorter silence may be a weekly pattern. */
    private static final double SHORTEST_DAYS = 7;

    /** A longer silence may be the off-season. */
    private static final double SEASON_DAYS = 91;

    /** The time on each side of a silence that shows the usual rate. */
    private static final double NEARBY_DAYS = 56;

    private static final int FEWEST_NEARBY = 3;

    /** Stock runs out and comes back within a period. One beside the silence with less than this share was part of it. */
    private static final double PARTLY_OUT = 0.5;

    private final List<PeriodSales> periods;
    private final double periodDays;
    private final boolean orderLines;

    private SilentStockOuts(List<PeriodSales> periods, double periodDays, boolean orderLines) {
        this.periods = periods;
        this.orderLines = orderLines;
        this.periodDays = periodDays;
    }

    /** Takes the periods in which the item was on sale. */
    static void mark(
            List<PeriodSales> periods, Timetable timetable, SalesSchema schema, ItemFacts facts, Findings findings) {
        boolean recorded = schema.rowKind() == RowKind.CLEANED_PERIOD
                || (!schema.hasOrderLines()
                        && periods.stream().anyMatch(period -> period.stockOut || !Double.isNaN(period.stock)));
        if (recorded || schema.timeline() == Timeline.NONE) {
            return;
        }
        SilentStockOuts silences =
                new SilentStockOuts(periods, Timetable.days(timetable.cadence()), schema.hasOrderLines());
        Map<SalesNotice, Notice> latest = new EnumMap<>(SalesNotice.class);
        int start = 0;
        for (int end = 0; end <= periods.size(); end++) {
            if (end == periods.size() || periods.get(end).units != 0) {
                boolean onTheShelf = end == periods.size() && facts.stockOnHand.orElse(0) > 0;
                if (end > start && !onTheShelf && silences.markIfUnlikely(start, end, timetable.openShare())) {
                    boolean offSeason = end < periods.size() && (end - start) * silences.periodDays > SEASON_DAYS;
                    SalesNotice code = offSeason ? SalesNotice.LONG_PAUSE : SalesNotice.STOCK_OUT_ASSUMED;
                    latest.put(
                            code,
                            Notice.about(code)
                                    .text("from", schema.describe(periods.get(start).time))
                                    .text("to", schema.describe(periods.get(end - 1).time))
                                    .saying(
                                            offSeason
                                                    ? "It was taken to be off sale from {from} to {to}. If it is seasonal, its demand holds only in the season: do not order beyond that."
                                                    : "It sold steadily, and then nothing for a while from {from}. That was taken for a stock-out, and not for a fall in demand."));
                }
                start = end + 1;
            }
        }
        latest.values().forEach(findings::note);
    }

    private boolean markIfUnlikely(int start, int end, double openShare) {
        List<PeriodSales> silence = periods.subList(start, end);
        double days = silence.size() * periodDays / openShare;
        int reach = Math.max(FEWEST_NEARBY, (int) (NEARBY_DAYS / periodDays));
        double before = rate(periods.subList(Math.max(0, start - reach), start));
        double after = rate(periods.subList(end, Math.min(periods.size(), end + reach)));
        double usual = Double.isNaN(after) ? before : Math.min(before, after);
        boolean unlikely =
                usual * silence.stream().mapToDouble(period -> period.exposure).sum() >= EXPECTED_LINES;
        if (!unlikely
                || days < SHORTEST_DAYS
                || (!orderLines && silence.size() == 1)
                || silence.stream().anyMatch(period -> period.stockOut)) {

            return false;
        }
        for (PeriodSales period : periods.subList(start - 1, Math.min(periods.size(), end + 1))) {
            period.stockOut |= lines(period) < PARTLY_OUT * usual * period.exposure;
        }
        return true;
    }

    /** The median lines in a usual period, or NaN if there are too few periods to tell. */
    private double rate(List<PeriodSales> nearby) {
        return nearby.size() < FEWEST_NEARBY
                ? Double.NaN
                : Statistics.median(nearby.stream()
                        .filter(period -> !period.stockOut)
                        .mapToDouble(period -> lines(period) / period.exposure));
    }

    private double lines(PeriodSales period) {
        return !orderLines
                ? period.units / UNITS_PER_LINE
                : period.groups.stream()
                        .filter(group -> group.units > 0)
                        .mapToInt(group -> group.lines)
                        .sum();
    }
}
