package dev.roime.domain.sales;

import dev.roime.domain.fit.Cadence;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The lengths of the weeks or months that a source has summed itself, each over the usual length. */
final class PeriodLengths {
    /** A week's row this near to the next is one of a week split in two, and not one moved by a holiday. */
    private static final int LONGEST_PART_OF_WEEK = 5;

    /** Months of whole weeks repeat by the quarter, as in 4-4-5. */
    private static final int MONTHS_IN_QUARTER = 3;

    /** A first or last period is unfinished if it sold less than this share of the worst of its neighbours. */
    private static final double UNFINISHED = 0.6;

    private static final int NEIGHBOURS = 12;
    private static final int FEWEST_NEIGHBOURS = 5;

    /** It must also fall short by this many standard deviations of a Poisson count. */
    private static final double BEYOND_CHANCE = 3;

    private PeriodLengths() {}

    /** For consecutive times. An unfinished period gets 0, since nothing tells how much of it had passed. */
    static double[] of(int[] times, Cadence cadence, TradingCalendar shop, SalesSchema schema) {
        double[] exposures = new double[times.length];
        Arrays.fill(exposures, 1);
        if (schema.timeline() == Timeline.NONE || schema.rowKind() == SalesSchema.RowKind.CLEANED_PERIOD) {
            return exposures;
        }
        if (schema.timeline() == Timeline.DATES && cadence.period().isPresent()) {
            Period period = cadence.period().get();
            boolean wholeWeeks = Arrays.stream(times)
                            .filter(time -> (time - times[0]) % 7 == 0)
                            .count()
                    > 0.8 * times.length;
            Arrays.setAll(exposures, i -> days(times, i, period, wholeWeeks, schema) / cadence.step());
        }
        int count = shop.times().length;
        if (count > FEWEST_NEIGHBOURS) {
            if (fallsShort(shop, 0, 1, Math.min(count, 1 + NEIGHBOURS))) {
                exposures[0] = 0;
            }
            if (fallsShort(shop, count - 1, Math.max(1, count - 1 - NEIGHBOURS), count - 1)) {
                exposures[times.length - 1] = 0;
            }
        }
        return exposures;
    }

    private static double days(int[] times, int index, Period period, boolean wholeWeeks, SalesSchema schema) {
        int gap = gap(times, index, schema);
        if (period == Period.WEEK) {
            return gap > 0 && gap <= LONGEST_PART_OF_WEEK ? gap : 7;
        }
        // Calendar months count as equal, as they do in a shop's own monthly figures.
        if (period != Period.MONTH || !wholeWeeks) {
            return period.in(Period.DAY);
        }
        int alike = index + (schema.datesEndPeriods() ? MONTHS_IN_QUARTER : -MONTHS_IN_QUARTER);
        int length = gap > 0 ? gap : gap(times, alike, schema);
        return length > 0 ? length : period.in(Period.DAY);
    }

    /** The days that a row's date and its neighbour's enclose, or 0 if it has no such neighbour. */
    private static int gap(int[] times, int index, SalesSchema schema) {
        int start = schema.datesEndPeriods() ? index - 1 : index;
        return start >= 0 && start + 1 < times.length ? times[start + 1] - times[start] : 0;
    }

    /** By units a row, so that items and stores that came later do not make the first period look short. */
    private static boolean fallsShort(TradingCalendar shop, int position, int from, int to) {
        double worst = shop.lines(position)
                * IntStream.range(from, to)
                        .mapToDouble(other -> shop.units(other) / shop.lines(other))
                        .min()
                        .orElse(0);
        double units = shop.units(position);
        return units < UNFINISHED * worst && worst - units > BEYOND_CHANCE * Math.sqrt(worst);
    }
}
