package dev.roime.domain.limit;

import dev.roime.domain.internal.Require;
import dev.roime.domain.internal.math.Decimals;
import org.hipparchus.special.Erf;

/** A rule that every answer respects. Limits combine freely, and one of your own needs no change to the solver. */
public interface Limit {
    /** The name under which an outcome reports the limit, such as {@code max_stock}. */
    String name();

    void restrict(Bounds bounds);

    static Limit fixedPrice(double price) {
        return positive("price", price, bounds -> {
            bounds.priceAtLeast(price);
            bounds.priceAtMost(price);
        });
    }

    static Limit minPrice(double price) {
        return notNegative("min_price", price, bounds -> bounds.priceAtLeast(price));
    }

    static Limit maxPrice(double price) {
        return positive("max_price", price, bounds -> bounds.priceAtMost(price));
    }

    /** Allows the prices {@code ending + n·step}: 0.99 and 1 give 0.99, 1.99, 2.99 and so on. */
    static Limit priceEnding(double ending, double step) {
        Require.notNegative("price_ending", ending, "Use 0.99 for prices such as 46.99.");
        Require.positive("price_step", step, "Leave the cell empty for steps of 1.");
        return new StatedLimit(
                ending == 0 ? "price_step" : "price_ending",
                ending == 0 ? step : ending,
                bounds -> bounds.priceInSteps(ending, step));
    }

    /** Keeps the price within a share of today's, either way. */
    static Limit maxPriceChange(double currentPrice, double share) {
        Require.positive("current_price", currentPrice, "Give today's selling price.");
        double lowest = Decimals.tidy(currentPrice * (1 - share), currentPrice);
        double highest = Decimals.tidy(currentPrice * (1 + share));
        return notNegative("max_price_change", share, bounds -> {
            bounds.priceAtLeast(Math.min(lowest, currentPrice));
            bounds.priceAtMost(Math.max(highest, currentPrice));
        });
    }

    /** Keeps {@code (price − unit cost)/price} at or above a share, for the price without tax. */
    static Limit minMargin(double share) {
        Require.that(share < 1, "min_margin", share, "below 1", "Write 30% as 0.3 or 30%.");
        double costShare = Decimals.tidy(1 - share, 1);
        return new StatedLimit(
                "min_margin",
                share,
                bounds -> bounds.priceAtLeast(Decimals.tidy(bounds.unitCost() * (1 + bounds.taxRate()) / costShare)));
    }

    static Limit maxStock(double units) {
        return positive("max_stock", units, bounds -> bounds.orderLevelAtMost(units));
    }

    static Limit minStock(double units) {
        return notNegative("min_stock", units, bounds -> bounds.reorderPointAtLeast(units));
    }

    static Limit minOrder(double units) {
        return notNegative("min_order", units, bounds -> bounds.lotAtLeast(units));
    }

    static Limit packSize(double units) {
        return positive("pack_size", units, bounds -> bounds.lotInMultiplesOf(units));
    }

    /** Bounds the time between deliveries, which is not the age of a unit. */
    static Limit maxCycle(double periods) {
        return positive("max_cycle", periods, bounds -> bounds.cycleTimeAtMost(periods));
    }

    static Limit maxExpense(double perPeriod) {
        return positive("max_expense", perPeriod, bounds -> bounds.expenseRateAtMost(perPeriod));
    }

    /** The least share of time with stock on the shelf, under random demand. */
    static Limit minAvailability(double share) {
        Require.that(
                share >= 0 && share < 1,
                "min_availability",
                share,
                "at least 0 and below 1",
                "Write 95% as 0.95 or 95%.");
        return new StatedLimit("min_availability", share, bounds -> bounds.availabilityAtLeast(share));
    }

    /**
     * Safety stock: the reorder point is at least {@code Φ⁻¹(serviceLevel)·demandSd·√leadTime}. The standard deviation
     * of demand per period is taken as given, whatever the price.
     */
    static Limit serviceLevel(double serviceLevel, double demandSd, double leadTime) {
        Require.that(
                serviceLevel > 0 && serviceLevel < 1,
                "service_level",
                serviceLevel,
                "above 0 and below 1",
                "Write 95% as 0.95 or 95%.");
        Require.notNegative("demand_sd", demandSd, "Give the standard deviation of demand per period.");
        Require.notNegative("lead_time", leadTime, "Give the time from order to delivery.");
        double quantile = Math.sqrt(2) * Erf.erfInv(2 * Math.max(0.5, serviceLevel) - 1);
        double safetyStock = quantile * demandSd * Math.sqrt(leadTime);
        return new StatedLimit("service_level", serviceLevel, bounds -> bounds.reorderPointAtLeast(safetyStock));
    }

    private static Limit positive(String name, double value, StatedLimit.Statement statement) {
        Require.positive(name, value, "Leave the cell empty for no limit.");
        return new StatedLimit(name, value, statement);
    }

    private static Limit notNegative(String name, double value, StatedLimit.Statement statement) {
        Require.notNegative(name, value, "Leave the cell empty for no limit.");
        return new StatedLimit(name, value, statement);
    }
}
