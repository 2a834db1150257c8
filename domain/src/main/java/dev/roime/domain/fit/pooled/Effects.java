package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.Coefficient;
import dev.roime.domain.internal.gaussian.Symmetric;
import java.io.Serializable;
import org.hipparchus.special.Erf;

/**
 * The normal posterior of a series' effects, in the order of the {@link Layout}.
 *
 * @param sharedPriceVariance the part of the elasticity's variance that comes from its group and the shop
 * @param evidence how far the elasticity would move if the series' own sales showed one that is higher by 1
 */
@SuppressWarnings("ArrayRecordComponent") // It stays within the package, and is never compared or changed.
record Effects(double[] means, double[][] covariance, double sharedPriceVariance, double evidence)
        implements Serializable {
    /** Further outside its range than this many standard errors, an estimate counts as lying just there. */
    private static final double FURTHEST_OUTSIDE = 4;

    double error(int effect) {
        return Math.sqrt(Math.max(Double.MIN_NORMAL, covariance[effect][effect]));
    }

    /** The variance of the effects' sum for these values of their variables. */
    double variance(double[] values) {
        double variance = 0;
        for (int effect = 0; effect < values.length; effect++) {
            variance += values[effect]
                    * (2 * Symmetric.dot(covariance[effect], values) - covariance[effect][effect] * values[effect]);
        }
        return variance;
    }

    /** The estimate and its interval, each moved to the nearest possible value. */
    Coefficient clamped(int effect, double lowest, double highest) {
        Coefficient free = Coefficient.normal(means[effect], error(effect));
        return new Coefficient(
                clamp(free.value(), lowest, highest),
                free.standardError(),
                clamp(free.low(), lowest, highest),
                clamp(free.high(), lowest, highest));
    }

    /** The posterior, given that the effect lies strictly within this range: a truncated normal distribution. */
    Coefficient truncated(int effect, double lowest, double highest) {
        double error = error(effect);
        double centre = clamp(means[effect], lowest - FURTHEST_OUTSIDE * error, highest + FURTHEST_OUTSIDE * error);
        double from = (lowest - centre) / error;
        double to = (highest - centre) / error;
        double below = cumulative(from);
        double mass = cumulative(to) - below;
        double shift = (density(from) - density(to)) / mass;
        double variance = 1 + (from * density(from) - to * density(to)) / mass - shift * shift;
        return new Coefficient(
                centre + error * shift,
                error * Math.sqrt(variance),
                centre + error * quantile(below + 0.1 * mass),
                centre + error * quantile(below + 0.9 * mass));
    }

    private static double clamp(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, value));
    }

    private static double density(double score) {
        return Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
    }

    private static double cumulative(double score) {
        return Erf.erfc(-score / Math.sqrt(2)) / 2;
    }

    private static double quantile(double chance) {
        return Math.sqrt(2) * Erf.erfInv(2 * chance - 1);
    }
}
