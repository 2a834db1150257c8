package dev.roime.domain.internal.search;

import dev.roime.domain.internal.region.Grid;
import dev.roime.domain.internal.search.Probe.Standing;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the peak of the merit along one decision, as the place where its slope changes sign. That place is a smooth
 * peak, a kink where another limit takes over, or the edge of a ceiling. In each case the mix of the slopes on its two
 * sides that is level along this axis is the slope for the outer decisions: the mix's weight is the Lagrange multiplier.
 *
 * <p>Positions are logarithms, so the unit of money, time or quantity changes nothing. A search remembers the curvature
 * at its last peak, which makes the first step of the next one a good guess.
 */
final class LineSearch {
    /** How closely a smooth peak is found. A kink or a ceiling is always found to the last digits. */
    enum Precision {
        /** Enough to compare merits. */
        ROUGH,
        FULL
    }

    /** A search starts near its answer, so it first moves by 5% unless it knows better. */
    private static final double FIRST_STEP = 0.05;

    /** While no peak is in sight, each step is this many times the last. */
    private static final double GROWTH = 4;

    /** Secants guide this many steps. After that, one that has not halved the step is misled by a flat tail. */
    private static final int SECANT_STEPS = 3;

    /** Newton's method gets this many steps to come down to a ceiling, since it creeps where there is no way to it. */
    private static final int NEWTON_STEPS = 5;

    private static final double MAX_SECANT_GROWTH = 8;

    // A smooth peak is found once the next step is below the first, and the slope below the second.
    private static final double SMOOTH_TOLERANCE = 1e-10;
    private static final double LEVEL = 1e-8;

    // It is found roughly once the next step is short, the rate is small, and their product is this gain at most.
    private static final double SHORT_STEP = 0.01;
    private static final double ROUGH_LEVEL = 3e-5;
    private static final double ROUGH_GAIN = 1e-11;

    /** Interpolation gives way to bisection after this many steps that have not halved the bracket. */
    private static final int MAX_SLOW_STEPS = 4;

    /** A little over a half, so that a bisection counts as halving despite rounding. */
    private static final double HALF = 0.51;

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
    private final Precision precision;
    private final @Nullable Grid grid;
    private final double power;
    private double lowest;
    private double highest;
    private double curvature = Double.NaN;
    private @Nullable Probe lastPeak;
    private @Nullable Probe neighbour;

    /**
     * @param grid if not null, only its values are probed
     * @param power of the decision, in which a ceiling's load is about linear; 0 for its logarithm
     */
    LineSearch(Axis axis, DoubleFunction<Probe> merit, Precision precision, @Nullable Grid grid, double power) {
        this.axis = axis;
        this.merit = merit;
        this.precision = precision;
        this.grid = grid;
        this.power = power;
    }

    /**
     * The best probe between two bounds, which must lie on the grid. A bound that holds the answer is probed exactly.
     *
     * @param usual a likely size of the answer, which the search does not leap far beyond
     */
    Probe peak(double from, double to, double start, double usual) {
        lowest = from;
        highest = to;
        neighbour = null;
        double value = Math.max(from, Math.min(to, grid == null ? start : grid.nearest(start)));
        Probe first = merit.apply(value);
        double slope = first.slope().along(axis);
        return isHeld(value, slope) ? pinned(first) : climb(new Point(axis, value, Math.log(value), first), usual);
    }

    /** Where the last peak lay between two values of the grid, the probe at the worse of them. */
    @Nullable
    Probe neighbour() {
        return neighbour;
    }

    private Probe climb(Point start, double usual) {
        Point here = start;
        boolean up = here.slope() > 0;
        double step = firstStep(here);
        if (isFound(here, step)) {
            return here.probe();
        }
        for (int steps = 0; !isHeld(here.value(), here.slope()); steps++) {
            Probe atCeiling = grid == null ? here.atCeiling() : null;
            if (atCeiling != null) {
                return atCeiling;
            }
            double toCeiling = here.toCeiling(power) * (up ? 1 : -1);
            if (toCeiling > 0
                    && (here.probe().feasible() ? (toCeiling < step && steps < MAX_STEPS) : steps < NEWTON_STEPS)) {
                step = Math.max(Math.ulp(here.position()), toCeiling);
            }
            step = step <= 1 ? step : Math.min(step, Math.max(1, Math.abs(here.position() - Math.log(usual))));
            Point next = up
                    ? at(here.position() + step, Math.min(highest, after(here)), highest)
                    : at(here.position() - step, lowest, Math.max(lowest, before(here)));
            if (next.probe().standing() == Standing.UNCOMPUTABLE || (up ? next.slope() < 0 : next.slope() > 0)) {
                return narrow(here, next);
            }
            double ahead = (next.secantFrom(here) - next.position()) * (up ? 1 : -1);
            boolean inSight = here.probe().smoothTo(next.probe()) && ahead > 0;
            if (inSight && isFound(next, ahead) && !isHeld(next.value(), next.slope())) {
                return smoothPeak(next, here);
            }
            step = Math.max(step, Math.abs(next.position() - here.position()));
            step = inSight && (steps < SECANT_STEPS || ahead < step / 2)
                    ? Math.max(FINEST, Math.min(MAX_SECANT_GROWTH * step, ahead))
                    : GROWTH * step;
            here = next;
        }
        return pinned(here.probe());
    }

    /** Newton's step by the last curvature, if this probe is of the same kind as that peak. */
    private double firstStep(Point start) {
        double newton = -Math.abs(start.slope()) / curvature;
        return lastPeak != null && lastPeak.smoothTo(start.probe()) && newton > 0
                ? Math.max(FINEST, newton)
                : FIRST_STEP;
    }

    private boolean isFound(Point point, double step) {
        double rate = Math.abs(point.probe().rate(axis));
        return (precision == Precision.ROUGH && grid == null)
                ? step < SHORT_STEP && rate < ROUGH_LEVEL && step * rate < ROUGH_GAIN
                : step < SMOOTH_TOLERANCE && Math.abs(point.slope()) < LEVEL;
    }

    private boolean isHeld(double value, double slope) {
        return slope == 0 || value == (slope > 0 ? highest : lowest);
    }

    private Probe pinned(Probe probe) {
        double slope = probe.slope().along(axis);
        Probe held = probe.with(probe.slope(), slope == 0 ? 0 : Probe.pin(axis, slope > 0));
        // The ceiling bounds the outer decisions only if this one cannot make more room under it.
        Probe room = probe.room();
        return room != null && (lowest == highest || slope * room.slope().along(axis) > 0) ? held.under(room) : held;
    }

    private Probe smoothPeak(Point latest, Point previous) {
        curvature = (latest.slope() - previous.slope()) / (latest.position() - previous.position());
        lastPeak = latest.probe();
        return latest.mixedWith(previous);
    }

    /** Closes in on the peak between two points whose slopes face each other. */
    private Probe narrow(Point first, Point second) {
        Point left = first.position() < second.position() ? first : second;
        Point right = first.position() < second.position() ? second : first;
        Point previous = first;
        Point latest = second;
        double widthToHalve = right.position() - left.position();
        int stepsWithoutHalving = 0;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            double from = after(left);
            double to = before(right);
            if (from > to) {
                boolean leftWins = left.probe().beats(right.probe(), 0);
                neighbour = leftWins ? right.probe() : left.probe();
                return leftWins ? left.probe() : right.probe();
            }
            Probe atCeiling = grid == null ? latest.atCeiling() : null;
            if (atCeiling != null) {
                return atCeiling;
            }
            double resolution = resolution(left, right);
            if (right.position() - left.position() <= 2 * resolution) {
                break;
            }
            boolean smooth =
                    left.probe().smoothTo(right.probe()) && previous.probe().smoothTo(latest.probe());
            double guess = smooth ? latest.secantFrom(previous) : guess(left, right, latest);
            if (smooth && isFound(latest, Math.abs(guess - latest.position()))) {
                return smoothPeak(latest, previous);
            }
            boolean trusted = stepsWithoutHalving < MAX_SLOW_STEPS
                    && right.position() - left.position() < WIDE
                    && guess > left.position() - resolution
                    && guess < right.position() + resolution;
            previous = latest;
            latest = at(
                    trusted
                            ? Math.max(left.position() + resolution, Math.min(right.position() - resolution, guess))
                            : (left.position() + right.position()) / 2,
                    from,
                    to);
            boolean computable = latest.probe().standing() != Standing.UNCOMPUTABLE;
            if (computable && latest.slope() == 0) {
                return latest.probe();
            }
            if (computable ? latest.slope() > 0 : left.probe().standing() == Standing.UNCOMPUTABLE) {
                left = latest;
            } else {
                right = latest;
            }
            stepsWithoutHalving++;
            if (right.position() - left.position() <= HALF * widthToHalve) {
                widthToHalve = right.position() - left.position();
                stepsWithoutHalving = 0;
            }
        }
        return left.probe().beats(right.probe(), 0) ? left.mixedWith(right) : right.mixedWith(left);
    }

    /** Where the peak probably is; NaN if the two ends give no hint. */
    private double guess(Point left, Point right, Point latest) {
        if (left.probe().smoothTo(right.probe())) {
            return right.secantFrom(left);
        }
        if (left.probe().standing() == right.probe().standing()) {
            double leftRate = left.probe().rate(axis);
            double rightRate = right.probe().rate(axis);
            double rise = right.probe().merit() - left.probe().merit();
            // A kink lies where the two tangents cross.
            return left.position() + (rise - rightRate * (right.position() - left.position())) / (leftRate - rightRate);
        }
        Point worse = left.probe().beats(right.probe(), 0) ? right : left;
        if (worse.probe().standing() != Standing.INFEASIBLE) {
            return Double.NaN;
        }
        double fromLatest = latest.position() + latest.toCeiling(power);
        return fromLatest > left.position() && fromLatest < right.position()
                ? fromLatest
                : worse.position() + worse.toCeiling(power);
    }

    /** The distance over which the merit changes by no more than rounding. */
    private double resolution(Point left, Point right) {
        double steepest = Math.max(
                Math.abs(left.probe().rate(axis)), Math.abs(right.probe().rate(axis)));
        return Math.max(FINEST, Math.min(COARSEST, MERIT_NOISE / steepest));
    }

    private double after(Point point) {
        return grid == null ? point.value() : grid.above(point.value());
    }

    private double before(Point point) {
        return grid == null ? point.value() : grid.below(point.value());
    }

    private Point at(double position, double from, double to) {
        double wanted = Math.exp(position);
        double value = Math.max(from, Math.min(to, grid == null ? wanted : grid.nearest(wanted)));
        Probe probe = merit.apply(value);
        return new Point(axis, value, value == wanted ? position : Math.log(value), probe);
    }
}
