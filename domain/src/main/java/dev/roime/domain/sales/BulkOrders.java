package dev.roime.domain.sales;

import dev.roime.domain.fit.Cadence;
import dev.roime.domain.fit.ItemHistory.LineSizes;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sets aside the few sales that are far larger than all of an item's others. */
final class BulkOrders {
    /** A one-off is at least this many times the median sale. */
    private static final double OVER_MEDIAN = 10;

    /** It is also this many times the largest ordinary sale, or a usual period's sales. */
    private static final double OVER_REST = 5;

    /** More than this share of an item's sales are a way in which it sells. */
    private static final double RARE = 0.02;

    /** So many may be one-offs in any history, if they are outnumbered by {@link #ORDINARY_PER_ONE_OFF}. */
    private static final int FEW = 3;

    private static final int ORDINARY_PER_ONE_OFF = 3;

    /** Peaks that are a year apart, to within this many days, are a season. */
    private static final int SAME_SEASON_DAYS = 14;

    /** The periods on each side that show what a spike's period would have sold. */
    private static final int NEIGHBOURS = 4;

    private BulkOrders() {}

    /** Judges order lines by their size, which a promotion hardly changes. */
    static void amongLines(List<LineGroup> groups, SalesSchema schema, Findings findings) {
        List<LineGroup> sales = groups.stream().filter(group -> group.units > 0).toList();
        double median = Statistics.weightedMedian(sales, group -> group.size, BulkOrders::linesLeft);
        List<LineGroup> largestFirst = sales.stream()
                .sorted(Comparator.comparingDouble(group -> -group.size))
                .toList();
        double lines = sales.stream().mapToDouble(BulkOrders::linesLeft).sum();
        double restOfUnits = sales.stream().mapToDouble(group -> group.units).sum();
        long periods = sales.stream().mapToInt(group -> group.time).distinct().count();
        int oneOffs = 0;
        double linesAbove = 0;
        for (int i = 0; i + 1 < largestFirst.size(); i++) {
            LineGroup group = largestFirst.get(i);
            linesAbove += linesLeft(group);
            restOfUnits -= group.units;
            if (group.size < OVER_MEDIAN * median || !areFew(linesAbove, lines)) {
                break;
            }
            if (group.size >= OVER_REST * Math.min(largestFirst.get(i + 1).size, restOfUnits / periods)) {
                oneOffs = i + 1;
            }
        }
        List<LineGroup> unusual = largestFirst.subList(0, oneOffs);
        if (!unusual.isEmpty()) {
            note(
                    unusual.get(0).place(schema),
                    unusual.stream().mapToDouble(group -> group.units).sum(),
                    unusual.stream().mapToLong(group -> group.lines).sum(),
                    findings);
        }
        for (LineGroup group : unusual) {
            group.unusualUnits += group.units;
            group.units = 0;
        }
    }

    /** Judges periods by their units. A spike that a lower price, a promotion or a control explains is kept. */
    static void amongPeriods(List<PeriodSales> periods, Cadence cadence, SalesSchema schema, Findings findings) {
        List<PeriodSales> largestFirst = periods.stream()
                .filter(period -> period.units > 0)
                .sorted(Comparator.comparingDouble(period -> -period.units))
                .toList();
        double median = Statistics.median(largestFirst.stream().mapToDouble(period -> period.units));
        int oneOffs = 0;
        for (int i = 0; i + 1 < largestFirst.size() && areFew(i + 1, largestFirst.size()); i++) {
            if (largestFirst.get(i).units
                    >= Math.max(OVER_MEDIAN * median, OVER_REST * largestFirst.get(i + 1).units)) {
                oneOffs = i + 1;
            }
        }
        List<PeriodSales> spikes = largestFirst.subList(0, oneOffs);
        List<PeriodSales> unusual = spikes.stream()
                .filter(spike -> !isExplained(spike, periods) && !recurs(spike, spikes, cadence, schema))
                .toList();
        for (PeriodSales spike : unusual) {
            double ordinary = Statistics.median(around(spike, periods).stream()
                    .filter(period -> !spikes.contains(period))
                    .mapToDouble(period -> period.units));
            double kept = Double.isNaN(ordinary) ? median : ordinary;
            spike.unusualUnits += spike.units - kept;
            spike.units = kept;
        }
        if (!unusual.isEmpty()) {
            double units =
                    unusual.stream().mapToDouble(spike -> spike.unusualUnits).sum();
            note(unusual.get(0).groups.get(0).place(schema), units, unusual.size(), findings);
        }
    }

    /** Of the order lines that were neither refunded nor set aside. */
    static Optional<LineSizes> lineSizes(List<LineGroup> groups) {
        double mean = PeriodSales.mean(groups, group -> group.size, BulkOrders::linesLeft);
        double meanSquare = PeriodSales.mean(groups, group -> group.size * group.size, BulkOrders::linesLeft);
        return Double.isNaN(mean)
                ? Optional.empty()
                : Optional.of(new LineSizes(PeriodSales.tidy(mean), PeriodSales.tidy(meanSquare)));
    }

    private static double linesLeft(LineGroup group) {
        return group.units > 0 ? group.units / group.size : 0;
    }

    private static boolean areFew(double oneOffs, double all) {
        return oneOffs <= RARE * all || (oneOffs <= FEW && all - oneOffs >= ORDINARY_PER_ONE_OFF * oneOffs);
    }

    private static boolean isExplained(PeriodSales spike, List<PeriodSales> periods) {
        double usualPrice = Statistics.median(around(spike, periods).stream().mapToDouble(period -> period.price));
        return spike.promotion > 0
                || spike.price < (1 - LineGroup.PROMOTION_DEPTH) * usualPrice
                || IntStream.range(0, spike.controls.length)
                        .anyMatch(i -> spike.controls[i] != 0
                                && Statistics.median(periods.stream().mapToDouble(period -> period.controls[i])) == 0);
    }

    private static boolean recurs(PeriodSales spike, List<PeriodSales> spikes, Cadence cadence, SalesSchema schema) {
        double daysPerTime = schema.timeline() == Timeline.DATES ? 1 : Timetable.days(cadence);
        return spikes.stream()
                .mapToDouble(other -> Math.abs(other.time - spike.time) * daysPerTime)
                .anyMatch(
                        days -> days > SAME_SEASON_DAYS && Math.abs(Math.IEEEremainder(days, 365)) <= SAME_SEASON_DAYS);
    }

    private static List<PeriodSales> around(PeriodSales spike, List<PeriodSales> periods) {
        int index = periods.indexOf(spike);
        return periods.subList(Math.max(0, index - NEIGHBOURS), Math.min(periods.size(), index + NEIGHBOURS + 1));
    }

    private static void note(String place, double units, long orders, Findings findings) {
        findings.note(Notice.about(SalesNotice.BULK_ORDER, "unusual_units")
                .figure("units", PeriodSales.tidy(units))
                .figure("rows", (double) orders)
                .text("place", place)
                .saying(
                        orders == 1
                                ? "A one-off sale of {units} units, dated {place}, was set aside."
                                : "{rows:one-off sale|one-off sales} of {units} units in all were set aside."
                                        + " The largest is dated {place}."));
    }
}
