package dev.roime.domain.internal.search;

import dev.roime.domain.internal.search.Probe.Standing;
import java.util.function.DoubleFunction;

/**
 * Finds the peak of the merit along one decision, as the place where its slope changes sign. That place is a smooth
 * peak, a kink where another limit takes over, or the edge of a ceiling. In each case the mix of the slopes on its two
 * sides that is level along this axis is the slope for the outer decisions: the mix's weight is the Lagrange multiplier.
 *
 * <p>Positions are logarithms, so the unit of money, time or quantity changes nothing.
 */
final class LineSearch {
    /** A search starts near its answer, so it first moves by 5%. */
    private static final double FIRST_STEP = 0.05;

    /** While no peak is in sight, each step is this many times the last. */
    private static final double GROWTH = 4;

    /** Secants guide this many steps. One that still falls short is misled by a flat tail. */
    private static final int SECANT_STEPS = 3;

    // A step goes this factor and this distance past the secant's peak, so as to bracket it, and grows at most so much.
    private static final double OVERSHOOT = 1.2;
    private static final double LEAST_OVERSHOOT = 1e-6;
    private static final double MAX_SECANT_GROWTH = 8;

    // A smooth peak is found once the secant moves less than this, and the slope is below that.
    private static final double SMOOTH_TOLERANCE = 1e-10;
    private static final double LEVEL = 1e-8;

    /** Interpolation gives way to bisection after this many steps that have not halved the bracket. */
    private static final int MAX_SLOW_STEPS = 4;

    /** A little over a half, so that a bisection counts as halving despite rounding. */
    private static final double HALF = 0.51;

    /** Newton's step to a ceiling falls short by its own size as a share, and by at most this. */
    private static final double MAX_SHORTFALL = 0.3;

    /** The rounding error of a merit: a few hundred units in the last place, from sums of exponentials. */
    private static final double MERIT_NOISE = 5e-14;

    // The distance that counts as none: above the rounding of a logarithm, and within the accuracy that is promised.
    private static final double FINEST = 5e-13;
    private static final double COARSEST = 1e-8;

    /** Across a wider bracket, slopes differ by orders of magnitude and interpolation misleads. */
    private static final double WIDE = 2;

    /** Enough for bisection alone to cross the range of a double. */
    private static final int MAX_STEPS = 200;

    private final Axis axis;
    private final DoubleFunction<Probe> merit;
    private final double lowest;
    private final double highest;
    private final double logLowest;
    private final double logHighest;

    private record Point(double position, Probe probe, double slope) {}

    private LineSearch(Axis axis, DoubleFunction<Probe> merit, double lowest, double highest) {
        this.axis = axis;
        this.merit = merit;
        this.lowest = lowest;
        this.highest = highest;
        logLowest = Math.log(lowest);
        logHighest = Math.log(highest);
    }

    /**
     * The best probe from {@code lowest} to {@code highest}. A bound that holds the answer is probed exactly.
     *
     * @param usual a likely size of the answer, which the search does not leap far beyond
     */
    static Probe peak(
            Axis axis, DoubleFunction<Probe> merit, double lowest, double highest, double start, double usual) {
        return new LineSearch(axis, merit, lowest, highest).climb(Math.log(start), Math.log(usual));
    }

    private Probe climb(double start, double usual) {
        Point here = at(start);
        double step = FIRST_STEP;
        for (int steps = 0; here.slope != 0; steps++) {
            boolean up = here.slope > 0;
            if (here.position == (up ? logHighest : logLowest)) {
                return here.probe.with(here.probe.slope(), Probe.pin(axis, up));
            }
            Point next = at(here.position + (up ? step : -step));
            if (next.probe.standing() == Standing.UNCOMPUTABLE || (up ? next.slope < 0 : next.slope > 0)) {
                return narrow(here, next);
            }
            double ahead = (secant(here, next) - next.position) * (up ? 1 : -1);
            boolean peakInSight = steps < SECANT_STEPS && here.probe.smoothTo(next.probe) && ahead > 0;
            step = peakInSight
                    ? Math.min(MAX_SECANT_GROWTH * step, OVERSHOOT * ahead + LEAST_OVERSHOOT)
                    : GROWTH * step;
            step = Math.min(step, Math.max(1, Math.abs(next.position - usual)));
            here = next;
        }
        return here.probe;
    }

    /** Closes in on the peak between two points whose slopes face each other. */
    private Probe narrow(Point first, Point second) {
        Point left = first.position < second.position ? first : second;
        Point right = first.position < second.position ? second : first;
        Point previous = first;
        Point latest = second;
        double widthToHalve = right.position - left.position;
        int stepsWithoutHalving = 0;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            double resolution = resolution(left, right);
            if (right.position - left.position <= 2 * resolution) {
                break;
            }
            boolean smooth = left.probe.smoothTo(right.probe) && previous.probe.smoothTo(latest.probe);
            double guess = smooth ? secant(previous, latest) : guess(left, right);
            if (smooth && Math.abs(guess - latest.position) < SMOOTH_TOLERANCE && Math.abs(latest.slope) < LEVEL) {
                return mix(latest, previous);
            }
            boolean trusted = stepsWithoutHalving < MAX_SLOW_STEPS
                    && right.position - left.position < WIDE
                    && guess > left.position - resolution
                    && guess < right.position + resolution;
            previous = latest;
            latest = at(
                    trusted
                            ? Math.max(left.position + resolution, Math.min(right.position - resolution, guess))
                            : (left.position + right.position) / 2);
            boolean computable = latest.probe.standing() != Standing.UNCOMPUTABLE;
            if (computable && latest.slope == 0) {
                return latest.probe;
            }
            if (computable ? latest.slope > 0 : left.probe.standing() == Standing.UNCOMPUTABLE) {
                left = latest;
            } else {
                right = latest;
            }
            stepsWithoutHalving++;
            if (right.position - left.position <= HALF * widthToHalve) {
                widthToHalve = right.position - left.position;
                stepsWithoutHalving = 0;
            }
        }
        return left.probe.beats(right.probe, 0) ? mix(left, right) : mix(right, left);
    }

    /** Where the peak probably is; NaN if the two ends give no hint. */
    private double guess(Point left, Point right) {
        if (left.probe.smoothTo(right.probe)) {
            return secant(left, right);
        }
        if (left.probe.standing() == right.probe.standing()) {
            double leftRate = left.probe.rate(axis);
            double rightRate = right.probe.rate(axis);
            double rise = right.probe.merit() - left.probe.merit();
            // A kink lies where the two tangents cross.
            return left.position + (rise - rightRate * (right.position - left.position)) / (leftRate - rightRate);
        }
        Point worse = left.probe.beats(right.probe, 0) ? right : left;
        if (worse.probe.standing() != Standing.INFEASIBLE) {
            return Double.NaN;
        }
        // Newton's step to the ceiling, a little short, because only points beyond a ceiling know how far off it is.
        double step = -worse.probe.merit() / worse.probe.rate(axis);
        return worse.position + step * (1 - Math.min(MAX_SHORTFALL, Math.abs(step)));
    }

    /** The distance over which the merit changes by no more than rounding. */
    private double resolution(Point left, Point right) {
        double steepest = Math.max(Math.abs(left.probe.rate(axis)), Math.abs(right.probe.rate(axis)));
        return Math.max(FINEST, Math.min(COARSEST, MERIT_NOISE / steepest));
    }

    /** The chosen probe, with as much of the other's slope as makes it level along this axis. */
    private static Probe mix(Point chosen, Point other) {
        Slope slope = chosen.probe.slope();
        if (other.slope == 0 || other.slope == chosen.slope) {
            return chosen.probe;
        }
        Slope mixed = chosen.probe.standing() == other.probe.standing()
                ? slope.plus(
                        chosen.slope / (chosen.slope - other.slope),
                        other.probe.slope().minus(slope))
                : slope.plus(-chosen.slope / other.slope, other.probe.slope());
        return chosen.probe.with(mixed, other.probe.pins());
    }

    private static double secant(Point a, Point b) {
        return b.position + (a.position - b.position) * (b.slope / (b.slope - a.slope));
    }

    private Point at(double wanted) {
        double position = Math.max(logLowest, Math.min(logHighest, wanted));
        double value = position == logLowest ? lowest : position == logHighest ? highest : Math.exp(position);
        Probe probe = merit.apply(Math.max(lowest, Math.min(highest, value)));
        return new Point(position, probe, probe.slope().along(axis));
    }
}
