package dev.roime.domain.sales;

import java.util.stream.IntStream;

/**
 * How much a shop or a store sold on each day, or in each numbered period. It tells a day without sales from a day
 * without trade. Lines may come in any order, and calendars merge. Not thread-safe.
 */
public final class TradingCalendar {
    private static final int UNITS = 0;

    private final SumTable table = new SumTable(1);

    private TradingCalendar() {}

    public static TradingCalendar empty() {
        return new TradingCalendar();
    }

    /** The inverse of {@link #pack}. */
    public static TradingCalendar unpack(double[] packed) {
        TradingCalendar calendar = new TradingCalendar();
        calendar.table.addPacked(packed);
        return calendar;
    }

    public void add(SaleLine line) {
        add(line.time, 1, line.units);
    }

    public void addAll(TradingCalendar other) {
        table.addAll(other.table, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** A copy without this time and later ones. */
    public TradingCalendar before(int time) {
        TradingCalendar earlier = new TradingCalendar();
        earlier.table.addAll(table, Long.MIN_VALUE, time);
        return earlier;
    }

    /** A copy of the days within the span. */
    public TradingCalendar within(DateSpan span) {
        TradingCalendar part = new TradingCalendar();
        part.table.addAll(table, span.from(), span.to());
        return part;
    }

    public boolean isEmpty() {
        return table.size() == 0;
    }

    /** The calendar as finite numbers, for another process that runs the same release. */
    public double[] pack() {
        return table.pack();
    }

    /** Without the times that have only refunds. */
    TradingCalendar withSales() {
        TradingCalendar selling = new TradingCalendar();
        IntStream.range(0, table.size())
                .filter(i -> units(i) > 0)
                .forEach(i -> selling.add((int) table.key(i), lines(i), units(i)));
        return selling;
    }

    void add(int time, int lines, double units) {
        table.add(table.count(time, lines, 0), UNITS, units > 0 ? units : 0);
    }

    /** The times that have lines, in rising order. */
    int[] times() {
        return IntStream.range(0, table.size()).map(i -> (int) table.key(i)).toArray();
    }

    /** At the time with this position in {@link #times}. */
    int lines(int position) {
        return table.count(position);
    }

    /** Sold at the time with this position in {@link #times}, before refunds. */
    double units(int position) {
        return table.sum(position, UNITS);
    }
}
