package dev.roime.application.scenario;

import dev.roime.application.plan.Totals;
import java.util.OptionalDouble;

/** An objective's totals in two revisions, both in the period of the second. */
public record TotalChange(Totals before, Totals after) {
    public double expenseChange() {
        return after.expenseRate() - before.expenseRate();
    }

    public double profitChange() {
        return after.profitRate() - before.profitRate();
    }

    /** Empty if either revision spends nothing. */
    public OptionalDouble roimeChange() {
        return ItemChange.difference(before.roime(), after.roime());
    }
}
