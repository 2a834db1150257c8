package dev.roime.domain.fit;

import java.io.Serializable;

/**
 * An estimate with its uncertainty.
 *
 * @param low with {@code high}, the ends of the interval that holds the true value with a chance of 80%
 */
public record Coefficient(double value, double standardError, double low, double high) implements Serializable {
    /** The standard normal distribution's 90% quantile. */
    static final double EIGHTY_PERCENT = 1.2815515655446004;

    /** One whose error is normal. */
    public static Coefficient normal(double value, double standardError) {
        double reach = EIGHTY_PERCENT * standardError;
        return new Coefficient(value, standardError, value - reach, value + reach);
    }
}
