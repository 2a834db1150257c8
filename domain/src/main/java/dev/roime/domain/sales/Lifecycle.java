package dev.roime.domain.sales;

import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import java.util.List;

/**
 * The part of a history in which an item was on sale. A silence at either end is judged against how often the item sold
 * beside it, so that a slow seller is not taken for a dead one.
 */
record Lifecycle(List<PeriodSales> periods, boolean discontinued) {
    /** A silence with a smaller chance than this is not chance. */
    private static final double UNLIKELY = 0.01;

    /** Before a launch, a silence this unlikely need not be long. */
    private static final double VERY_UNLIKELY = 0.001;

    /** A shorter silence than four weeks may be a late delivery. */
    private static final double SHORTEST_DAYS = 28;

    /** After half a year, an item that is out of stock, or whose store is closed, is not coming back. */
    private static final double ABANDONED_DAYS = 182;

    private static final double YEAR_DAYS = 365;

    /** Takes periods up to the timetable's end, with those that have no row. */
    static Lifecycle of(
            List<PeriodSales> all, Timetable timetable, SalesSchema schema, ItemFacts facts, Findings findings) {
        int first = 0;
        int last = all.size() - 1;
        while (first <= last && !all.get(first).hasSales()) {
            first++;
        }
        while (last > first && !all.get(last).hasSales()) {
            last--;
        }
        if (first > last) {
            return new Lifecycle(all, false);
        }
        double days = Timetable.days(timetable.cadence());
        List<PeriodSales> selling = all.subList(first, last + 1);
        int year = Math.min(selling.size(), (int) Math.ceil(YEAR_DAYS / days));

        double before = chanceOfSilence(first, selling.subList(0, year));
        boolean launched = before < (first * days >= SHORTEST_DAYS ? UNLIKELY : VERY_UNLIKELY);
        if (launched) {
            findings.note(Notice.about(SalesNotice.LAUNCHED)
                    .figure("rows", first)
                    .text("date", schema.describe(all.get(first).time))
                    .saying("The history starts at the first sale, of {date}, without the {rows:row|rows} before it."));
        }
        List<PeriodSales> silence = all.subList(last + 1, all.size());
        boolean stopped =
                hasStopped(silence, selling.subList(selling.size() - year, selling.size()), timetable, schema);
        if (stopped && facts.mustStock && !facts.withdrawn && silence.size() * days < ABANDONED_DAYS) {
            silence.forEach(period -> period.stockOut = true);
            stopped = false;
        }
        if (stopped) {
            // Sales cannot tell a dropped item from one that has been out of stock for long.
            boolean soldOut = facts.stockOnHand.orElse(1) <= 0 && !facts.withdrawn && !facts.mustStock;
            findings.note(Notice.about(SalesNotice.DISCONTINUED)
                    .text("date", schema.describe(all.get(last).time))
                    .saying("The item has stopped selling: its last sale is dated {date}."
                            + (soldOut ? " If it is only out of stock, give it must_stock in the product list." : "")));
        }
        return new Lifecycle(all.subList(launched ? first : 0, stopped ? last + 1 : all.size()), stopped);
    }

    private static boolean hasStopped(
            List<PeriodSales> silence, List<PeriodSales> lastYear, Timetable timetable, SalesSchema schema) {
        int lastSale = lastYear.get(lastYear.size() - 1).time;
        double days = Timetable.days(timetable.cadence());
        double silentDays = days
                * (schema.timeline() == Timeline.NONE
                        ? silence.size()
                        : timetable.cadence().periodsBetween(lastSale, lastPeriod(timetable, schema)));
        boolean abandoned = silentDays >= ABANDONED_DAYS;
        long offered = silence.stream()
                .filter(period -> period.units == 0 && period.exposure > 0)
                .filter(period -> abandoned || !(period.stockOut || period.stock <= 0))
                .count();
        boolean storeClosed = abandoned && schema.timeline() != Timeline.NONE && isStoreClosed(timetable, schema);
        return storeClosed
                || (offered * days >= SHORTEST_DAYS * timetable.openShare()
                        && offered > 1
                        && (offered * days >= YEAR_DAYS || chanceOfSilence(offered, lastYear) < UNLIKELY));
    }

    private static boolean isStoreClosed(Timetable timetable, SalesSchema schema) {
        int lastOpen = timetable.slots().get(timetable.slots().size() - 1).time();
        return timetable.cadence().periodsBetween(lastOpen, lastPeriod(timetable, schema))
                        * Timetable.days(timetable.cadence())
                >= ABANDONED_DAYS;
    }

    private static int lastPeriod(Timetable timetable, SalesSchema schema) {
        return schema.sumsLinesByDate() ? schema.periodStart(timetable.end()) : timetable.end();
    }

    /** The beta-binomial chance of so many periods in a row without a sale, under Jeffreys' prior. */
    private static double chanceOfSilence(long length, List<PeriodSales> evidence) {
        double silent = evidence.stream().filter(period -> !period.hasSales()).count() + 0.5;
        double all = evidence.size() + 1.0;
        double chance = 1;
        for (long i = 0; i < length; i++) {
            chance *= (silent + i) / (all + i);
        }
        return chance;
    }
}
