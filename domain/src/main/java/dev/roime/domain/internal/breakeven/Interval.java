package dev.roime.domain.internal.breakeven;

import java.util.List;

/** Profitable values. An end is infinite where the interval runs to the end of the parameter's valid range. */
public record Interval(double from, double to) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The positive values below a threshold, which may have overflowed. */
    static List<Interval> below(double threshold) {
        return threshold > 0 ? List.of(new Interval(Double.NEGATIVE_INFINITY, threshold)) : List.of();
    }

    /** The finite values above a threshold, which may have underflowed. */
    static List<Interval> above(double threshold) {
        return threshold < Double.POSITIVE_INFINITY
                ? List.of(threshold > 0 ? new Interval(threshold, Double.POSITIVE_INFINITY) : ALL)
                : List.of();
    }
}
