package dev.roime.domain.demand;

/**
 * The way in which demand falls as the price rises. The solver needs nothing but these methods, so another curve is
 * another implementation. Its elasticity must not fall as the price rises.
 */
public interface DemandCurve {
    /** {@code d = λ·exp(−αp)}, the curve of Pando et al. (2021). */
    static DemandCurve exponential() {
        return StandardCurve.EXPONENTIAL;
    }

    /** {@code d = λ·p^(−α)}. */
    static DemandCurve isoelastic() {
        return StandardCurve.ISOELASTIC;
    }

    /** {@code d = λ·(1 − αp)}, and nothing from {@code p = 1/α} on. */
    static DemandCurve linear() {
        return StandardCurve.LINEAR;
    }

    /** The name that users see, such as {@code exponential}. */
    String key();

    /** {@code ln(d/λ)} at a price; negative infinity where nothing sells. */
    double logResponse(double sensitivity, double price);

    /** The percentage of demand lost to a price one percent higher: {@code −∂ln d/∂ln p}. */
    double elasticity(double sensitivity, double price);

    /** The price at which {@link #logResponse} has the given value, for a sensitivity above 0. */
    double priceAt(double sensitivity, double logResponse);

    /** The sensitivity that gives this (positive) elasticity at this price. */
    double sensitivityFor(double elasticity, double price);
}
