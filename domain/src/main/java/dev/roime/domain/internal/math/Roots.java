package dev.roime.domain.internal.math;

import java.util.function.DoubleUnaryOperator;

/**
 * A bracketed root finder. Unlike Hipparchus's, it takes the values already known at the ends, which are a third of
 * MaxProfit's work, and it ends on a jump as it does on a root.
 */
public final class Roots {
    private static final int MAX_STEPS = 400;

    private Roots() {}

    public static double between(DoubleUnaryOperator f, double a, double b, double relativeTolerance) {
        return between(f, a, f.applyAsDouble(a), b, f.applyAsDouble(b), relativeTolerance);
    }

    /**
     * A point where {@code f} changes sign, given values of opposite sign at {@code a} and {@code b}. Takes secant steps
     * while they shrink fast enough and bisects otherwise, as in Brent's method.
     */
    public static double between(
            DoubleUnaryOperator f, double a, double fa, double b, double fb, double relativeTolerance) {
        double best = b;
        double atBest = fb;
        double opposite = a;
        double atOpposite = fa;
        double previous = a;
        double atPrevious = fa;
        double lastStep = Double.POSITIVE_INFINITY;
        double stepBefore = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            if (Math.abs(atOpposite) < Math.abs(atBest)) {
                previous = best;
                atPrevious = atBest;
                best = opposite;
                atBest = atOpposite;
                opposite = previous;
                atOpposite = atPrevious;
            }
            double tolerance = relativeTolerance * Math.abs(best) + Double.MIN_NORMAL;
            double half = (opposite - best) / 2;
            if (atBest == 0 || Math.abs(half) <= tolerance) {
                break;
            }
            double secant = (previous - best) * (atBest / (atBest - atPrevious));
            boolean trusted = secant / half > 0 && secant / half < 1.5 && Math.abs(secant) < stepBefore / 2;
            double step = trusted ? secant : half;
            stepBefore = trusted ? lastStep : Math.abs(half);
            lastStep = Math.abs(step);
            previous = best;
            atPrevious = atBest;
            best += Math.abs(step) > tolerance ? step : Math.copySign(tolerance, half);
            atBest = f.applyAsDouble(best);
            if ((atBest > 0) == (atOpposite > 0)) {
                opposite = previous;
                atOpposite = atPrevious;
            }
        }
        return best;
    }
}
