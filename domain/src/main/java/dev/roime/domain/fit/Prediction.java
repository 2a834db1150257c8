package dev.roime.domain.fit;

import java.io.Serializable;

/**
 * The sales expected in one period, while the other items keep today's prices.
 *
 * @param units the mean
 * @param variance that of the period's sales around the mean, the fit's own error included
 * @param baseline the mean at today's price without a promotion
 */
public record Prediction(double units, double variance, double baseline) implements Serializable {
    /** With {@link #high}, the ends of the interval that holds the sales with a chance of 80%. */
    public double low() {
        return quantile(-Coefficient.EIGHTY_PERCENT);
    }

    public double high() {
        return quantile(Coefficient.EIGHTY_PERCENT);
    }

    /** The factor by which the period's price and promotion move sales. */
    double lift() {
        return baseline > 0 ? units / baseline : 1;
    }

    Prediction times(double factor) {
        return new Prediction(units * factor, variance * factor * factor, baseline * factor);
    }

    /** That of a gamma distribution, by Wilson and Hilferty's cube of a normal variable. */
    private double quantile(double normalScore) {
        if (units <= 0) {
            return 0;
        }
        double ninth = variance / units / units / 9;
        double root = Math.max(0, 1 - ninth + normalScore * Math.sqrt(ninth));
        return units * root * root * root;
    }
}
