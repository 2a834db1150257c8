package dev.roime.domain.internal.breakeven;

import dev.roime.domain.internal.math.Roots;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import java.util.OptionalDouble;

/**
 * Searches for the value of one parameter at which an unprofitable item starts to pay. It seeks the zero of profit over
 * revenue, which for one policy is linear in each cost and in the inverse of the demand.
 */
final class Rescue {
    /** A remedy is given to four digits. */
    private static final double TOLERANCE = 1e-5;

    /** Under random demand solving is slow and the return can be jagged, so the search ends after this many steps. */
    private static final int MAX_RANDOM_STEPS = 12;

    private final Item item;
    private final Parameter parameter;
    private int stepsLeft;
    private double paying = Double.NaN;

    private Rescue(Item item, Parameter parameter) {
        this.item = item;
        this.parameter = parameter;
        stepsLeft = item.randomDemand().isPresent() ? MAX_RANDOM_STEPS : Integer.MAX_VALUE;
    }

    /**
     * The nearest value that was seen to pay.
     *
     * @param roime the item's best return
     * @param grid the values at which to look first, in rising order
     */
    static OptionalDouble search(Item item, double roime, Parameter parameter, double[] grid) {
        Rescue rescue = new Rescue(item, parameter);
        boolean higher = parameter == Parameter.DEMAND_SCALE;
        double from = parameter.of(item);
        double before = margin(roime);
        for (int i = 0; i < grid.length; i++) {
            double value = grid[higher ? i : grid.length - 1 - i];
            if (higher ? value > from : value < from) {
                double here = rescue.marginAt(value);
                if (here > 0) {
                    return OptionalDouble.of(rescue.between(from, before, value, here));
                }
                from = value;
                before = here;
            }
        }
        return OptionalDouble.empty();
    }

    private double between(double from, double atFrom, double to, double atTo) {
        Roots.between(
                x -> stepsLeft-- > 0 ? marginAt(linear(x)) : 0, linear(from), atFrom, linear(to), atTo, TOLERANCE);
        return paying;
    }

    /** Turns a value into one in which the margin is about linear, and back. */
    private double linear(double value) {
        return parameter == Parameter.DEMAND_SCALE ? 1 / value : value;
    }

    private double marginAt(double value) {
        double margin = margin(
                Solver.solve(parameter.set(item, value), Criterion.RETURN).roime());
        paying = margin >= 0 ? value : paying;
        return margin;
    }

    /** Bounded, since an item may have no policy, or a return without limit. */
    private static double margin(double roime) {
        double bounded = Math.max(-0.9, Math.min(9, roime));
        return bounded / (1 + bounded);
    }
}
