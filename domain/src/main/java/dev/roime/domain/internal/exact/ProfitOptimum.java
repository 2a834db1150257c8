package dev.roime.domain.internal.exact;

import dev.roime.domain.internal.math.Roots;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** MaxProfit, from the root of one equation in the shape of the cycle. */
public record ProfitOptimum(double price, double lot, double reorderPoint) {
    /** There the lot is 10⁻¹⁰⁰ of the order level or less, and a little further the equation's terms underflow. */
    private static final double LARGEST_X = 230;

    private static final double TOLERANCE = 1e-14;

    /** The optimum of a model with positive headroom; its lot is infinite if it is too large to find. */
    public static ProfitOptimum of(PaperModel model) {
        double beta = model.beta();
        double z = model.z();
        Equation equation = new Equation(beta, z);

        // The left side is close to a straight line in x, so following secants outwards soon passes the root.
        double below = 0;
        double atBelow = model.breakEvenZ() - z;
        double above = Math.min(LARGEST_X, -atBelow / (2 - beta));
        double atAbove = equation.applyAsDouble(above);
        for (double overshoot = 1.1; !(atAbove >= 0); overshoot *= 2) {
            if (above == LARGEST_X) {
                return new ProfitOptimum(model.c() + 1 / model.alpha(), Double.POSITIVE_INFINITY, 0);
            }
            double ahead = atAbove > atBelow ? (above - below) * atAbove / (atBelow - atAbove) : above;
            below = above;
            atBelow = atAbove;
            above = Math.min(LARGEST_X, above + overshoot * Math.max(ahead, TOLERANCE * above));
            atAbove = equation.applyAsDouble(above);
        }
        CycleShape shape = equation.shapeAt(Roots.between(equation, below, atBelow, above, atAbove, TOLERANCE));
        double lot = model.alpha() * model.k() / shape.mMinusOne();
        return new ProfitOptimum(
                model.c() + (1 + shape.mMinusOne()) / model.alpha(), lot, lot * (shape.u() / shape.oneMinusU()));
    }

    /** The left side less the right. It keeps its last shape, which is most often the root's. */
    private static final class Equation implements DoubleUnaryOperator {
        private final double beta;
        private final double z;
        private double lastX = Double.NaN;
        private @Nullable CycleShape last;

        Equation(double beta, double z) {
            this.beta = beta;
            this.z = z;
        }

        /** The slope is near 1 or more, so a difference this small counts as 0. That spares the steps that close the bracket. */
        @Override
        public double applyAsDouble(double x) {
            double difference = shapeAt(x).z() - z;
            return Math.abs(difference) <= TOLERANCE * x ? 0 : difference;
        }

        CycleShape shapeAt(double x) {
            if (last == null || x != lastX) {
                lastX = x;
                last = CycleShape.at(x, beta);
            }
            return last;
        }
    }
}
