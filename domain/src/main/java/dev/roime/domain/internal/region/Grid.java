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
        double nearest = at(n);
        if (nearest <= x) {
            return n < first() ? Double.NEGATIVE_INFINITY : nearest;
        }
        return n - 1 < first() ? Double.NEGATIVE_INFINITY : at(n - 1);
    }

    /** The smallest value not below {@code x}. */
    public double ceiling(double x) {
        double n = Math.max(first(), Math.rint((x - offset) / step));
        if (n > FINEST) {
            return x;
        }
        double nearest = at(n);
        return nearest >= x ? nearest : at(n + 1);
    }

    /** The value that is nearest to {@code x}. */
    public double nearest(double x) {
        double n = Math.max(first(), Math.rint((x - offset) / step));
        return n > FINEST ? x : at(n);
    }

    /** The smallest value above {@code x}. */
    public double above(double x) {
        return ceiling(Math.nextUp(x));
    }

    /** The largest value below {@code x}; negative infinity if there is none. */
    public double below(double x) {
        return floor(Math.nextDown(x));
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
