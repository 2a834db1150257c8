package dev.roime.domain.budget;

import dev.roime.domain.item.Item;
import org.jspecify.annotations.Nullable;

/**
 * What one item gets of the budget. Expense and profit are per period of the budget.
 *
 * @param item the item to solve, perhaps under a cap on its expense; null if it is not stocked
 * @param hurdle the hurdle rate to solve it with
 */
record Purchase(@Nullable Item item, double hurdle, double expense, double profit) {
    static final Purchase NONE = new Purchase(null, 0, 0, 0);

    /** More stock than can be reported, and so more than any budget buys. */
    static final Purchase BOUNDLESS = new Purchase(null, 0, Double.POSITIVE_INFINITY, 0);

    /** {@code G − μC}, the profit that is left once the money is charged for. */
    double surplus(double rate) {
        return profit - rate * expense;
    }
}
