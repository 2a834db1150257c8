package dev.roime.application.plan;

import java.util.OptionalDouble;

/**
 * The sums over one objective's optimal rows.
 *
 * @param hurdle under a budget, the return that the last money spent earns
 * @param upperBound under a budget, a profit per period that no plan can exceed
 * @param profitGain profit per period over today's policy, summed over the items that have one. An excluded item counts
 *     as the loss of what it earns today
 */
public record Totals(
        String objective,
        double expenseRate,
        double profitRate,
        OptionalDouble hurdle,
        OptionalDouble upperBound,
        OptionalDouble profitGain) {

    /** Totals of items without today's policy. */
    public Totals(
            String objective, double expenseRate, double profitRate, OptionalDouble hurdle, OptionalDouble upperBound) {
        this(objective, expenseRate, profitRate, hurdle, upperBound, OptionalDouble.empty());
    }
    /** Total profit over total expense; empty if nothing is spent. */
    public OptionalDouble roime() {
        return expenseRate > 0 ? OptionalDouble.of(profitRate / expenseRate) : OptionalDouble.empty();
    }
}
