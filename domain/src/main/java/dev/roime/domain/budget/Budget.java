package dev.roime.domain.budget;

import dev.roime.domain.internal.Require;
import dev.roime.domain.item.Period;
import java.util.Objects;
import java.util.Optional;

/**
 * The most to spend on a whole catalogue per period.
 *
 * @param period the budget's own period, needed only if the items' periods differ from it or from each other
 */
public record Budget(double amount, Optional<Period> period) {
    public Budget {
        amount = Require.notNegative("budget", amount, "Give the total to spend per period.");
        Objects.requireNonNull(period, "period");
    }

    /** A budget in the period that all items share. */
    public static Budget of(double amount) {
        return new Budget(amount, Optional.empty());
    }

    public static Budget of(double amount, Period period) {
        return new Budget(amount, Optional.of(period));
    }
}
