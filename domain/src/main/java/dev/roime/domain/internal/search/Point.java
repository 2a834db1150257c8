package dev.roime.domain.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * A probe as a {@link LineSearch} sees it.
 *
 * @param position the logarithm of the decision's value
 */
record Point(Axis axis, double value, double position, Probe probe) {
    /** Newton's steps aim this share below a ceiling, and a policy within twice that is at it. */
    private static final double HEADROOM = 1e-13;

    /** A step this short is the same in any power of the decision, and would lose its digits in the conversion. */
    private static final double LINEAR_STEP = 1e-10;

    double slope() {
        return probe.slope().along(axis);
    }

    /** The position at which the line through the two slopes is level. */
    double secantFrom(Point other) {
        return position + (other.position - position) * (slope() / (slope() - other.slope()));
    }

    /** This probe, with as much of the other's slope as makes it level along the axis. */
    Probe mixedWith(Point other) {
        if (other.slope() == 0 || other.slope() == slope()) {
            return probe;
        }
        Slope own = probe.slope();
        Slope mixed = probe.standing() == other.probe.standing()
                ? own.plus(
                        slope() / (slope() - other.slope()), other.probe.slope().minus(own))
                : own.plus(-slope() / other.slope(), other.probe.slope());
        return probe.with(mixed, other.probe.pins());
    }

    /** Newton's step, in this power of the decision, to just within the nearest ceiling; NaN if none is known. */
    double toCeiling(double power) {
        Probe ceiling = probe.ceiling();
        if (ceiling == null) {
            return Double.NaN;
        }
        double step = (HEADROOM - ceiling.merit()) / ceiling.rate(axis);
        return (power == 0 || Math.abs(step) < LINEAR_STEP) ? step : Math.log(Math.max(0, 1 + power * step)) / power;
    }

    /** The peak, if this point is at a ceiling that holds it. */
    @Nullable
    Probe atCeiling() {
        Probe room = probe.room();
        if (room == null || room.merit() > 2 * HEADROOM) {
            return null;
        }
        Point ceiling = new Point(axis, value, position, room);
        return ceiling.slope() * slope() < 0 ? mixedWith(ceiling) : null;
    }
}
