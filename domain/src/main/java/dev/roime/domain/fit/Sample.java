package dev.roime.domain.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rows of a series that say something about demand, in order of time, with a count of those that do not. */
final class Sample {
    private final SalesSeries series;
    private final StockTiming timing;
    private final Map<Omission, Integer> omitted = new EnumMap<>(Omission.class);
    private final int[] ordered;
    private final int distinctTimes;
    private final Cadence cadence;
    private final boolean hasStock;
    private final int[] usable;

    Sample(ItemHistory history, StockTiming timing) {
        series = history.series();
        this.timing = timing;
        int[] sorted = sortedByTime(series);
        distinctTimes = (int) IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || series.time(sorted[i]) != series.time(sorted[i - 1]))
                .count();
        cadence = history.cadence();
        ordered = IntStream.range(0, sorted.length)
                .filter(i -> keep(sharesTime(sorted, i) ? Optional.of(Omission.REPEATED_DATE) : Optional.empty()))
                .map(i -> sorted[i])
                .toArray();
        hasStock = 2
                        * Arrays.stream(ordered)
                                .filter(row -> !Double.isNaN(series.stock(row)))
                                .count()
                > ordered.length;
        usable = IntStream.range(0, ordered.length)
                .filter(i -> series.exposure(ordered[i]) > 0 && keep(flaw(i)))
                .toArray();
    }

    int size() {
        return usable.length;
    }

    int distinctTimes() {
        return distinctTimes;
    }

    Cadence cadence() {
        return cadence;
    }

    Map<Omission, Integer> omitted() {
        return omitted;
    }

    /** Whether most rows have a figure for stock. */
    boolean hasStock() {
        return hasStock;
    }

    double[] units() {
        return column(series::units);
    }

    double[] prices() {
        return column(series::price);
    }

    double[] exposures() {
        return column(series::exposure);
    }

    /** The positions in the series of the rows used. */
    IntStream rows() {
        return Arrays.stream(usable).map(i -> ordered[i]);
    }

    /** A control, counted from its {@link #usualControl}. */
    double[] control(int control) {
        double usual = usualControl(control);
        return column(row -> series.control(row, control) - usual);
    }

    /** Where demand is reported: at 0 if the control's range includes that, and else where it gives mean sales. */
    double usualControl(int control) {
        DoubleSummaryStatistics seen =
                rows().mapToDouble(row -> series.control(row, control)).summaryStatistics();
        if (seen.getMin() <= 0 && seen.getMax() >= 0) {
            return 0;
        }
        // Sales are convex in a control. To second order, that value lies midway between its mean by rows and by units.
        double byUnits = rows().mapToDouble(row -> series.control(row, control) * series.units(row))
                        .sum()
                / rows().mapToDouble(series::units).sum();
        return Double.isNaN(byUnits) ? seen.getAverage() : (seen.getAverage() + byUnits) / 2;
    }

    int lastTime() {
        return series.time(ordered[ordered.length - 1]);
    }

    double[] logOpeningStock() {
        return Arrays.stream(usable).mapToDouble(i -> Math.log(openingStock(i))).toArray();
    }

    /** Time, counted so that it is 0 at the history's last date. */
    double[] trend() {
        return column(row -> (double) series.time(row) - lastTime());
    }

    /** The periods from the first row to the last, both included. */
    long span() {
        return 1 + cadence.periodsBetween(series.time(ordered[0]), series.time(ordered[ordered.length - 1]));
    }

    /** Whether stock mostly falls by the row's own sales, as a closing stock does, and not by those of the row before. */
    boolean stockLooksClosing() {
        long balance = 0;
        for (int i = 1; i < ordered.length; i++) {
            double fall = series.stock(ordered[i - 1]) - series.stock(ordered[i]);
            balance += (fall == series.units(ordered[i]) ? 1 : 0) - (fall == series.units(ordered[i - 1]) ? 1 : 0);
        }
        return 4 * balance > ordered.length;
    }

    private Optional<Omission> flaw(int position) {
        int row = ordered[position];
        if (!(series.price(row) > 0)) {
            return Optional.of(Omission.NO_PRICE);
        }
        if (!(series.units(row) >= 0)) {
            return Optional.of(Omission.NO_UNITS);
        }
        if (series.stockOut(row) || (hasStock && (openingStock(position) <= 0 || closingStock(position) <= 0))) {
            return Optional.of(Omission.OUT_OF_STOCK);
        }
        return hasStock && Double.isNaN(openingStock(position))
                ? Optional.of(Omission.UNKNOWN_STOCK)
                : Optional.empty();
    }

    private double openingStock(int position) {
        return stockBeside(position, timing == StockTiming.OPENING ? 0 : -1);
    }

    private double closingStock(int position) {
        return stockBeside(position, timing == StockTiming.CLOSING ? 0 : 1);
    }

    /** The stock of this period or a neighbour; NaN if the neighbour has no row. */
    private double stockBeside(int position, int offset) {
        int other = position + offset;
        boolean adjacent = other >= 0
                && other < ordered.length
                && cadence.periodsBetween(series.time(ordered[position]), series.time(ordered[other])) == offset;
        return adjacent ? series.stock(ordered[other]) : Double.NaN;
    }

    private boolean keep(Optional<Omission> flaw) {
        flaw.ifPresent(reason -> omitted.merge(reason, 1, Integer::sum));
        return flaw.isEmpty();
    }

    private boolean sharesTime(int[] sorted, int i) {
        int time = series.time(sorted[i]);
        return (i > 0 && series.time(sorted[i - 1]) == time)
                || (i + 1 < sorted.length && series.time(sorted[i + 1]) == time);
    }

    private double[] column(IntToDoubleFunction valueOfRow) {
        double[] column = new double[usable.length];
        Arrays.setAll(column, i -> valueOfRow.applyAsDouble(ordered[usable[i]]));
        return column;
    }

    private static int[] sortedByTime(SalesSeries series) {
        // Time in the high half and the row in the low half sort without boxing.
        return IntStream.range(0, series.size())
                .mapToLong(row -> (long) series.time(row) << Integer.SIZE | row)
                .sorted()
                .mapToInt(packed -> (int) packed)
                .toArray();
    }
}
