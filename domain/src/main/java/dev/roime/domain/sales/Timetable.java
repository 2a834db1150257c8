package dev.roime.domain.sales;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.fit.Cadence;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The periods in which a store traded, up to the end of its shop's history.
 *
 * @param slots in order of time
 * @param openShare the share of a usual week's days that are open, where periods are days, and else 1
 * @param closed how many periods have no slot
 * @param end the last time in the shop's history
 */
record Timetable(Cadence cadence, List<Slot> slots, double openShare, int closed, int end) {
    /** Over 300 years of days. Each period of the span takes memory, whether or not it has a row. */
    private static final int LONGEST_SPAN = 120_000;

    /** A period, and its trading time over that of a usual one. */
    record Slot(int time, double exposure) {}

    /** Takes calendars that are not empty, the store's being a part of the shop's. */
    static Timetable of(SalesSchema schema, TradingCalendar shop, TradingCalendar store) {
        int[] times = shop.times();
        int first = store.times()[0];
        int last = times[times.length - 1];
        if (schema.timeline() != Timeline.NONE && (long) last - times[0] > LONGEST_SPAN) {
            throw new InvalidValueException(
                    "date", "runs from " + times[0] + " to " + last + ", which is too long. Look for a mistyped one.");
        }
        Cadence cadence = cadence(schema, times);
        boolean daily = cadence.period().filter(Period.DAY::equals).isPresent() && schema.timeline() != Timeline.NONE;
        return daily || schema.sumsLinesByDate()
                ? ofDays(schema, cadence, new OpeningDays(store, first, last), first, last)
                : ofRows(schema, cadence, shop, store);
    }

    /** The spacing of the periods as they were summed. */
    static Cadence cadence(SalesSchema schema, int[] times) {
        if (schema.sumsLinesByDate()) {
            return new Cadence(schema.period().orElseThrow().in(Period.DAY), schema.period());
        }
        Cadence own = Cadence.of(schema.timeline(), times);
        // Only the user can say how long a period is where the rows do not.
        boolean uncounted = schema.timeline() == Timeline.NONE || schema.timeline() == Timeline.PERIODS;
        return uncounted ? new Cadence(1, schema.period()) : own;
    }

    /** A period's length. One that is not known is taken for a week. */
    static double days(Cadence cadence) {
        return cadence.period().map(period -> period.in(Period.DAY)).orElse(cadence.step() > 1 ? cadence.step() : 7);
    }

    private static Timetable ofDays(SalesSchema schema, Cadence cadence, OpeningDays days, int first, int last) {
        boolean daily = cadence.step() == 1;
        List<Slot> slots = new ArrayList<>();
        int closed = 0;
        for (int start = daily ? first : schema.periodStart(first);
                start <= last;
                start = next(start, cadence, schema)) {
            double exposure = daily
                    ? (days.isOpen(start) ? 1 : 0)
                    : days.tradingDays(start, next(start, cadence, schema)) / cadence.step();
            if (exposure > 0) {
                slots.add(new Slot(start, exposure));
            } else {
                closed++;
            }
        }
        return new Timetable(cadence, slots, daily ? days.openShare() : 1, closed, last);
    }

    private static Timetable ofRows(SalesSchema schema, Cadence cadence, TradingCalendar shop, TradingCalendar store) {
        int[] all = withGapsFilled(shop.times(), cadence, schema);
        double[] exposures = PeriodLengths.of(all, cadence, shop, schema);
        int[] traded = store.times();
        int offset = Arrays.binarySearch(all, traded[0]);
        int[] lines = new int[all.length - offset];
        for (int i = 0; i < traded.length; i++) {
            lines[Arrays.binarySearch(all, traded[i]) - offset] = store.lines(i);
        }
        boolean[] open = Closures.open(lines);
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < open.length; i++) {
            if (open[i]) {
                slots.add(new Slot(all[offset + i], exposures[offset + i]));
            }
        }
        return new Timetable(cadence, slots, 1, open.length - slots.size(), all[all.length - 1]);
    }

    private static int[] withGapsFilled(int[] times, Cadence cadence, SalesSchema schema) {
        IntStream.Builder all = IntStream.builder();
        for (int i = 0; i < times.length; i++) {
            int time = times[i];
            all.add(time);
            long missing = i + 1 < times.length ? cadence.periodsBetween(time, times[i + 1]) - 1 : 0;
            for (long count = 0; count < missing; count++) {
                time = next(time, cadence, schema);
                if (time < times[i + 1]) {
                    all.add(time);
                }
            }
        }
        return all.build().toArray();
    }

    private static int next(int time, Cadence cadence, SalesSchema schema) {
        boolean months = schema.timeline() == Timeline.DATES
                && cadence.period().filter(Period.MONTH::equals).isPresent();
        return months ? (int) LocalDate.ofEpochDay(time).plusMonths(1).toEpochDay() : time + (int) cadence.step();
    }
}
