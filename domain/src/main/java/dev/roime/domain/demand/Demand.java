package dev.roime.domain.demand;

import dev.roime.domain.internal.Require;
import java.util.Objects;

/**
 * Demand per period, {@code d(p)·x^β} at price {@code p} with {@code x} units in stock.
 *
 * @param curve the shape of {@code d(p)}
 * @param scale λ, above 0
 * @param priceSensitivity α, 0 or more
 * @param stockElasticity β, from 0 up to but not including 1
 */
public record Demand(DemandCurve curve, double scale, double priceSensitivity, double stockElasticity) {
    public Demand {
        Objects.requireNonNull(curve, "curve");
        priceSensitivity = Require.notNegative(
                "price_sensitivity", priceSensitivity, "Leave out the minus sign: demand falls as the price rises.");
        stockElasticity = checkStockElasticity(stockElasticity);
        Require.positive("demand_scale", scale, "An item that never sells cannot be planned.");
    }

    public static Demand exponential(double scale, double priceSensitivity, double stockElasticity) {
        return new Demand(DemandCurve.exponential(), scale, priceSensitivity, stockElasticity);
    }

    public static Demand isoelastic(double scale, double priceSensitivity, double stockElasticity) {
        return new Demand(DemandCurve.isoelastic(), scale, priceSensitivity, stockElasticity);
    }

    public static Demand linear(double scale, double priceSensitivity, double stockElasticity) {
        return new Demand(DemandCurve.linear(), scale, priceSensitivity, stockElasticity);
    }

    /** This demand, scaled so that {@code units} sell per period at {@code price} with {@code stock} on the shelf. */
    public Demand through(double price, double stock, double units) {
        Require.positive("current_price", price, "Give the price at which the demand was seen.");
        Require.positive("current_stock", stock, "Give the usual stock on the shelf when the demand was seen.");
        Require.positive("current_demand", units, "Give the units sold per period.");
        double scaled =
                units / Math.exp(curve.logResponse(priceSensitivity, price) + stockElasticity * Math.log(stock));
        Require.that(
                scaled > 0 && Double.isFinite(scaled),
                "current_price",
                price,
                "a price at which the demand curve sells something",
                "Check the size of the price elasticity or sensitivity.");
        return new Demand(curve, scaled, priceSensitivity, stockElasticity);
    }

    /** Units sold per period at this price while this many are in stock. */
    public double rate(double price, double stock) {
        return Math.exp(logRate(price)) * Math.pow(stock, stockElasticity);
    }

    /** {@code ln d(p)}, which stays finite where {@code d(p)} would underflow. */
    public double logRate(double price) {
        return Math.log(scale) + curve.logResponse(priceSensitivity, price);
    }

    private static double checkStockElasticity(double value) {
        return 0.0
                + Require.that(
                        value >= 0 && value < 1,
                        "stock_elasticity",
                        value,
                        "at least 0 and below 1",
                        "Use 0.3 if 1% more stock sells 0.3% more, and 0 if stock has no effect.");
    }
}
