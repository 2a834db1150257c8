package dev.roime.domain.limit;

/** The terms in which a {@link Limit} states itself. Where several limits bound one quantity, the tightest holds. Roime implements it; users only call it. */
public interface Bounds {
    /** The item's unit cost before discounts, for limits that depend on it. */
    double unitCost();

    /** The tax that the item's prices include. Every bound on the price is one on the shelf price. */
    default double taxRate() {
        return 0;
    }

    void priceAtLeast(double price);

    void priceAtMost(double price);

    /** Allows only {@code offset + n·step} for whole {@code n ≥ 0}. An item can have one such rule. */
    void priceInSteps(double offset, double step);

    void orderLevelAtMost(double units);

    void reorderPointAtLeast(double units);

    void lotAtLeast(double units);

    /** Allows only whole multiples. An item can have one such rule. */
    void lotInMultiplesOf(double units);

    void cycleTimeAtMost(double periods);

    void expenseRateAtMost(double amount);

    /** The share of time with stock on the shelf. Steady demand never runs short, so it meets any such bound. */
    default void availabilityAtLeast(double share) {}
}
