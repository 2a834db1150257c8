package dev.roime.application.solve;

import dev.roime.domain.policy.Evaluation;
import java.util.OptionalDouble;

/** What separates the two objectives: the money that only MaxProfit spends, and what that earns. */
public final class TradeOff {

    /** A smaller share of the profit is the solvers' rounding. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Evaluation bestReturn;
    private final Evaluation mostProfit;

    TradeOff(Evaluation bestReturn, Evaluation mostProfit) {
        this.bestReturn = bestReturn;
        this.mostProfit = mostProfit;
    }

    public double extraProfit() {
        return mostProfit.profitRate() - bestReturn.profitRate();
    }

    public double extraExpense() {
        return mostProfit.expenseRate() - bestReturn.expenseRate();
    }

    /** The extra profit over the extra expense; empty if both objectives earn the same. */
    public OptionalDouble extraReturn() {
        return extraProfit() <= NEGLIGIBLE * mostProfit.profitRate() || extraExpense() <= 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(extraProfit() / extraExpense());
    }
}
