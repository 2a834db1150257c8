package dev.roime.domain.internal.region;

import dev.roime.domain.internal.math.Decimals;

/** The positive values {@code offset + n·step} for whole {@code n ≥ 0}, as the decimals that a person would write. */
public record Grid(double offset, double step) {
    /** Beyond this many steps, neighbouring values are as close as rounding errors. */
    private static final double FINEST = 1e13;

    /** The largest value not above {@code x}; negative infinity if there is none. */
    public double floor(double x) {
        double n = Math.rint((x - offset) / step);
        if (n > FINEST) {
            return x;
        }
        n = at(n) <= x ? n : n - 1;
        return n < first() ? Double.NEGATIVE_INFINITY : at(n);
    }

    /** The smallest value not below {@code x}. */
    public double ceiling(double x) {
        double n = Math.max(first(), Math.rint((x - offset) / step));
        if (n > FINEST) {
            return x;
        }
        return at(n) >= x ? at(n) : at(n + 1);
    }

    /** Whether {@code x} is a value, give or take rounding. */
    public boolean contains(double x) {
        return ceiling(x * (1 - Region.ROUNDING)) <= x * (1 + Region.ROUNDING);
    }

    private int first() {
        return offset > 0 ? 0 : 1;
    }

    private double at(double n) {
        return Decimals.tidy(offset + n * step);
    }
}
