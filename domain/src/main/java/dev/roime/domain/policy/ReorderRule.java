package dev.roime.domain.policy;

import dev.roime.domain.internal.Require;

/** Sell at {@code price}; whenever stock on hand plus on order is {@code orderAt} or less, order {@code lotSize} units. */
public record ReorderRule(double price, long orderAt, long lotSize) {
    /** The most units in either number, far below where doubles stop counting in ones. */
    public static final long MAX_UNITS = 1_000_000_000_000L;

    public ReorderRule {
        Require.positive("price", price, "Give the selling price of one unit.");
        Require.that(
                orderAt >= 0 && orderAt <= MAX_UNITS,
                "order_at",
                (double) orderAt,
                "from 0 to 1e12",
                "Use 0 to order when the shelf is empty.");
        Require.that(
                lotSize >= 1 && lotSize <= MAX_UNITS,
                "lot_size",
                (double) lotSize,
                "from 1 to 1e12",
                "Give the units in one order.");
    }

    /** An evaluation's decisions, rounded to whole units if its demand was steady. */
    public static ReorderRule of(Evaluation evaluation) {
        Policy policy = evaluation.policy();
        return new ReorderRule(policy.price(), units(evaluation.orderAt()), Math.max(1, units(policy.lotSize())));
    }

    /** The whole number nearest to an amount, as far as a rule can hold it. */
    public static long units(double amount) {
        return Math.min(MAX_UNITS, Math.round(amount));
    }
}
