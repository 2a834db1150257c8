package dev.roime.domain.internal.search;

import dev.roime.domain.policy.Policy;
import org.jspecify.annotations.Nullable;

/**
 * A policy's merit, and the direction in which it improves. Once an inner search has chosen its decision, the slope is
 * that of the best merit as the outer decisions move.
 *
 * @param pins a bit for each bound or ceiling that holds an inner decision. Between two probes with the same pins and
 *     standing the merit is smooth; otherwise it may have a kink.
 * @param room for a feasible policy that no inner search has moved: its nearest ceiling, as a probe with positive merit
 */
record Probe(
        Trial trial,
        Standing standing,
        double merit,
        Slope slope,
        int pins,
        @Nullable Probe room) {
    /**
     * Merit comes in ranks. Profit alone is no guide where it is negative, since it tends to 0 as the price rises and
     * the shop empties; the return has the same sign and a single peak, so it leads the search to where profit is.
     */
    enum Standing {
        /** A figure overflowed. */
        UNCOMPUTABLE,
        /** Merit is minus the logarithm of the worst excess over a ceiling. */
        INFEASIBLE,
        /** Merit is the logarithm of revenue over cost. */
        FEASIBLE,
        /** Merit is the logarithm of the profit rate over the hurdle. */
        PROFITABLE
    }

    /**
     * The decisions probed.
     *
     * @param stockUnit {@code S·(s/S)^β}, the unit of the slope by reorder point
     * @param stockStretch the number of those units in a step of 1 in {@code ln s}
     */
    record Trial(double price, double lot, double reorderPoint, double stockUnit, double stockStretch) {
        Policy policy() {
            return Policy.ofLot(price, lot, reorderPoint);
        }
    }

    static final int CYCLE_CEILING = 1;
    static final int EXPENSE_CEILING = 2;

    Probe(Trial trial, Standing standing, double merit, Slope slope, int pins) {
        this(trial, standing, merit, slope, pins, null);
    }

    static int pin(Axis axis, boolean upper) {
        int lower = switch (axis) {
            case PRICE -> 4;
            case LOT -> 16;
            case REORDER_POINT -> 64;
        };
        return upper ? 2 * lower : lower;
    }

    boolean feasible() {
        return standing.compareTo(Standing.FEASIBLE) >= 0;
    }

    boolean beats(Probe other, double margin) {
        return standing == other.standing ? merit > other.merit + margin : standing.compareTo(other.standing) > 0;
    }

    boolean smoothTo(Probe other) {
        return standing == other.standing && pins == other.pins;
    }

    /** The change of merit per step in the decision's logarithm. */
    double rate(Axis axis) {
        return slope.along(axis) * (axis == Axis.REORDER_POINT ? trial.stockStretch : 1);
    }

    /** How far the nearest ceiling is, on either side, where that is known. */
    @Nullable
    Probe ceiling() {
        return standing == Standing.INFEASIBLE ? this : room;
    }

    Probe under(Probe ceiling) {
        return new Probe(trial, standing, merit, slope, pins, ceiling);
    }

    Probe with(Slope newSlope, int morePins) {
        return new Probe(trial, standing, merit, newSlope, pins | morePins);
    }
}
