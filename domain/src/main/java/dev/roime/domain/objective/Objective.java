package dev.roime.domain.objective;

import dev.roime.domain.item.Item;

/**
 * A meaning of "best". To add your own, implement this interface; {@code InventoryCycle} evaluates any policy.
 *
 * <pre>{@code
 * Outcome best = Objective.maxRoime().optimize(item);
 * best.optimum().ifPresent(figures -> System.out.println(figures.policy().price()));
 * }</pre>
 */
public interface Objective {
    /** The highest return on the money spent. Choose it when money is scarce and has other good uses. */
    static Objective maxRoime() {
        return new MaxRoime();
    }

    /** The highest profit per period. Choose it when money is at hand and has no better use. */
    static Objective maxProfit() {
        return new MaxProfit();
    }

    /**
     * The highest profit per period once all money spent is charged this rate. 0 gives MaxProfit, and the item's best
     * return gives MaxROIME; above that the item is excluded.
     *
     * @throws dev.roime.domain.InvalidValueException if the rate is negative
     */
    static Objective hurdleRate(double rate) {
        return new HurdleRate(rate);
    }

    /** The name on the objective's result rows. */
    String name();

    /** The best policy within the item's limits, or why there is none. Safe to call from several threads. */
    Outcome optimize(Item item);
}
