package dev.roime.domain.policy;

import dev.roime.domain.internal.Require;

/**
 * Sell at {@code price}; when stock falls to {@code reorderPoint}, a lot arrives that lifts it to {@code orderLevel}.
 *
 * <p>The lot size is kept beside the two levels because subtracting them would round it: a lot of 144 stays 144.
 */
public record Policy(double price, double orderLevel, double reorderPoint, double lotSize) {
    public Policy {
        Require.positive("price", price, "Give the selling price of one unit.");
        reorderPoint = Require.notNegative("reorder_point", reorderPoint, "Use 0 to let the shelf run empty.");
        Require.that(
                lotSize > 0, "order_level", orderLevel, "above the reorder point", "It is the stock after a delivery.");
        Require.that(
                Math.abs(orderLevel - reorderPoint - lotSize) <= 1e-9 * orderLevel,
                "lot_size",
                lotSize,
                "the order level less the reorder point",
                "Leave it out to have it worked out.");
    }

    public static Policy of(double price, double orderLevel, double reorderPoint) {
        return new Policy(price, orderLevel, reorderPoint, orderLevel - reorderPoint);
    }

    public static Policy ofLot(double price, double lotSize, double reorderPoint) {
        return new Policy(price, reorderPoint + lotSize, reorderPoint, lotSize);
    }
}
