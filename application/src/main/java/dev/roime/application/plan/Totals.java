package dev.roime.application.plan;

import java.util.OptionalDouble;

/**
 * The sums over one objective's optimal rows.
 *
 * @param hurdle under a budget, the return that the last money spent earns
 * @param upperBound under a budget, a profit per period that no plan can exceed
 */
public record Totals(
        String objective, double expenseRate, double profitRate, OptionalDouble hurdle, OptionalDouble upperBound) {
    /** Total profit over total expense; empty if nothing is spent. */
    public OptionalDouble roime() {
        return expenseRate > 0 ? OptionalDouble.of(profitRate / expenseRate) : OptionalDouble.empty();
    }
}
