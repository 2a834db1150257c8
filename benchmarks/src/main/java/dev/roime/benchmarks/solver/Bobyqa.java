package dev.roime.benchmarks.solver;

import dev.roime.domain.item.Item;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * The peer: a good general optimiser on the definition of profit. It is helped as a careful user would help it, with
 * scaled variables and a start at the textbook markup and lot.
 */
final class Bobyqa {
    private Bobyqa() {}

    static double maxProfit(Item item) {
        double price = item.unitCost() + 1 / item.demand().priceSensitivity();
        double beta = item.demand().stockElasticity();
        double lot = Math.pow(
                (2 - beta) * item.orderCost() * item.demand().rate(price, 1) / ((1 - beta) * item.holdingCost()),
                1 / (2 - beta));
        return new BOBYQAOptimizer(7, 0.2, 1e-8)
                .optimize(
                        new MaxEval(100_000),
                        new ObjectiveFunction(x ->
                                profit(item, price * Math.exp(x[0]), lot * Math.exp(x[1]), lot * Math.expm1(x[2]))),
                        GoalType.MAXIMIZE,
                        new InitialGuess(new double[] {0, 0, 0.2}),
                        new SimpleBounds(new double[] {-2, -10, 0}, new double[] {2, 10, 12}))
                .getValue();
    }

    private static double profit(Item item, double price, double lot, double reorderPoint) {
        double b = 1 - item.demand().stockElasticity();
        double demand = item.demand().scale() * Math.exp(-item.demand().priceSensitivity() * price);
        double top = Math.pow(reorderPoint + lot, b);
        double bottom = Math.pow(reorderPoint, b);
        double time = (top - bottom) / (b * demand);
        double holding = item.holdingCost() * ((reorderPoint + lot) * top - reorderPoint * bottom) / ((1 + b) * demand);
        return ((price - item.unitCost()) * lot - item.orderCost() - holding) / time;
    }
}
