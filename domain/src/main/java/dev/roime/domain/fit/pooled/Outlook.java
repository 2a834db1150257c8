package dev.roime.domain.fit.pooled;

import dev.roime.domain.internal.gaussian.Extrapolation;
import dev.roime.domain.internal.gaussian.Prior;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How the curve of one level of the hierarchy goes on over the horizon. Immutable. */
final class Outlook implements Serializable {
    private static final long serialVersionUID = 1;

    /** The error of the horizon's mean is taken over at most this many evenly spaced periods. */
    private static final int MOST_POINTS = 60;

    private final List<Extrapolation> periods;
    private final Extrapolation mean;

    private Outlook(List<Extrapolation> periods, Extrapolation mean) {
        this.periods = periods;
        this.mean = mean;
    }

    private static Outlook of(Prior prior, int offset, int horizon, IntToDoubleFunction timeOfAge) {
        double[] times = IntStream.rangeClosed(1, horizon)
                .mapToDouble(ahead -> timeOfAge.applyAsDouble(-ahead))
                .toArray();
        List<Extrapolation> periods = IntStream.range(0, horizon)
                .mapToObj(i -> prior.extrapolate(offset, times[i]))
                .toList();
        int stride = (horizon - 1) / MOST_POINTS + 1;
        return new Outlook(
                periods,
                prior.extrapolate(
                        offset,
                        IntStream.iterate(0, i -> i < horizon, i -> i + stride)
                                .mapToDouble(i -> times[i])
                                .toArray()));
    }

    static Outlook ofCommonCurve(Prior prior, Layout layout, int horizon) {
        return of(prior, layout.firstCell, horizon, age -> layout.grid.cellTime(layout.grid.cell(age)));
    }

    static Outlook ofLevel(Prior prior, Layout layout, int horizon) {
        return of(prior, layout.firstKnot, horizon, layout.grid::years);
    }

    Outlook plus(Outlook other) {
        return new Outlook(
                IntStream.range(0, periods.size())
                        .mapToObj(i -> periods.get(i).plus(other.periods.get(i)))
                        .toList(),
                mean.plus(other.mean));
    }

    /** In logs, how far a period's surprises lift mean sales above the median. */
    double meanOverMedian() {
        return periods.get(0).newVariance() / 2;
    }

    /** Adds what a deviation leads one to expect to the log sales of each period ahead. */
    void addTo(double[] logSales, double[] deviation) {
        for (int period = 0; period < logSales.length; period++) {
            logSales[period] += periods.get(period).of(deviation);
        }
    }

    /** For the first period, the last and the mean of all, as three rows from this one on. */
    Map<Integer, Extrapolation> asRows(int first) {
        return Map.of(first, periods.get(0), first + 1, periods.get(periods.size() - 1), first + 2, mean);
    }
}
