package dev.roime.domain.internal.breakeven;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.internal.exact.PaperModel;
import dev.roime.domain.internal.math.Roots;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.item.Discounts;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds where the best return changes sign: by formula for a free item of the paper's model, and otherwise by solving
 * on a grid of values and closing in on each change. An interval between two neighbours of the grid is missed.
 */
public final class BreakEven {
    private static final double[] WIDE = DoubleStream.of(
                    -12, -9, -6, -4, -3, -2, -1.5, -1, -0.75, -0.5, -0.3, -0.15, 0, 0.15, 0.3, 0.5, 0.75, 1, 1.5, 2, 3,
                    4, 6, 9, 12)
            .map(exponent -> Math.pow(10, exponent))
            .toArray();
    private static final double[] LOWER = {1e-6, 0.01, 0.3, 1};
    private static final double[] HIGHER = {1, 3, 100, 1e6};
    private static final int ELASTICITY_STEPS = 40;
    private static final double LAST_ELASTICITY = 0.999;

    private static final double TOLERANCE = 1e-12;

    private BreakEven() {}

    public static boolean isExact(Item item) {
        return item.limits().isEmpty() && PaperModel.of(item).isPresent();
    }

    /** Every interval of the parameter in which the item pays, in rising order. */
    public static List<Interval> intervals(Item item, Parameter parameter) {
        return isExact(item)
                ? ExactBreakEven.of(item, PaperModel.of(item).orElseThrow(), parameter)
                : scan(item, parameter);
    }

    /** The nearest value at which an unprofitable item, with this best return, starts to pay, in the direction that usually helps. */
    static OptionalDouble rescue(Item item, double roime, Parameter parameter) {
        boolean higher = parameter == Parameter.DEMAND_SCALE;
        if (isExact(item)) {
            return intervals(item, parameter).stream()
                    .mapToDouble(interval -> higher ? interval.from() : interval.to())
                    .filter(Double::isFinite)
                    .findFirst();
        }
        return Rescue.search(item, roime, parameter, grid(item, parameter, higher ? HIGHER : LOWER));
    }

    private static DoubleUnaryOperator bestReturn(Item item, Parameter parameter) {
        return value -> Math.min(
                1, Solver.solve(parameter.set(item, value), Criterion.RETURN).roime());
    }

    private static List<Interval> scan(Item item, Parameter parameter) {
        DoubleUnaryOperator bestReturn = bestReturn(item, parameter);
        double[] values = grid(item, parameter, WIDE);
        List<Interval> intervals = new ArrayList<>();
        double from = Double.NEGATIVE_INFINITY;
        double before = 0;
        for (int i = 0; i < values.length; i++) {
            double here = bestReturn.applyAsDouble(values[i]);
            if (i > 0 && (here > 0) != (before > 0)) {
                double threshold = Roots.between(bestReturn, values[i - 1], before, values[i], here, TOLERANCE);
                if (before > 0) {
                    intervals.add(new Interval(from, threshold));
                }
                from = threshold;
            }
            before = here;
        }
        if (before > 0) {
            intervals.add(new Interval(from, Double.POSITIVE_INFINITY));
        }
        return intervals;
    }

    private static double[] grid(Item item, Parameter parameter, double[] factors) {
        double present = parameter.of(item);
        DoubleStream values;
        if (parameter == Parameter.STOCK_ELASTICITY) {
            values = IntStream.rangeClosed(0, ELASTICITY_STEPS)
                    .mapToDouble(step -> Math.min(LAST_ELASTICITY, (double) step / ELASTICITY_STEPS));
        } else {
            // Only a price sensitivity can be 0. Its grid is laid around the one that gives an elasticity of 1.
            double centre = present > 0 ? present : item.demand().curve().sensitivityFor(1, 2 * item.unitCost());
            List<Discounts.Tier> tiers = item.discounts().tiers();
            double lowest = parameter == Parameter.UNIT_COST && !tiers.isEmpty()
                    ? tiers.get(0).unitCost()
                    : 0;
            values = Arrays.stream(factors)
                    .map(factor -> Math.max(lowest, factor * centre))
                    .filter(value -> isValid(item, parameter, value));
        }
        return DoubleStream.concat(values, DoubleStream.of(present))
                .sorted()
                .distinct()
                .toArray();
    }

    private static boolean isValid(Item item, Parameter parameter, double value) {
        try {
            parameter.set(item, value);
            return true;
        } catch (InvalidValueException outOfRange) {
            return false;
        }
    }
}
