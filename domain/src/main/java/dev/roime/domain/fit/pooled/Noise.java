package dev.roime.domain.fit.pooled;

import java.io.Serializable;

/**
 * How sales scatter around their mean {@code μ}: with the variance {@code linear·μ + quadratic·μ²}. The first part is
 * that of counts, in whatever unit and lumps they come, and the second that of good and bad periods. With
 * {@code linear = 1} it is the negative binomial distribution's.
 */
record Noise(double linear, double quadratic) implements Serializable {
    static final Noise FIRST_GUESS = new Noise(1, 0.05);

    /** No period is taken to be known to better than 1%, so that made-up data without noise keep finite weights. */
    private static final double LEAST_QUADRATIC = 1e-4;

    /** A period counts as an outlier beyond this many standard deviations, plus as many single sales. */
    private static final double OUTLYING = 4;

    double variance(double mean) {
        return (linear + quadratic * mean) * mean;
    }

    Noise times(double factor) {
        return new Noise(linear * factor, quadratic * factor);
    }

    /** The number of purchases behind this mean, if their sizes are geometric. It is kept within what can be computed. */
    double purchases(double mean) {
        return Math.max(1e-6, Math.min(50, mean / Math.min(linear, (linear + 1) / 2)));
    }

    /** The largest residual that has its full say. One beyond it pulls no harder (Huber's rule). */
    double residualLimit(double mean) {
        return OUTLYING * (Math.sqrt(variance(mean)) + linear);
    }

    /** The normal equations of a weighted regression of squared residuals on {@code μ} and {@code μ²}. */
    static final class Sums implements Serializable {
        private static final long serialVersionUID = 1;

        private double second;
        private double third;
        private double fourth;
        private double onLinear;
        private double onQuadratic;

        void add(double mean, double squaredResidual, Noise current) {
            double variance = current.variance(mean);
            // The inverse of the variance of a count's squared residual.
            double weight = mean / (variance * (2 * variance + current.linear * current.linear));
            second += weight * mean;
            third += weight * mean * mean;
            fourth += weight * mean * mean * mean;
            onLinear += weight * squaredResidual;
            onQuadratic += weight * mean * squaredResidual;
        }

        Sums add(Sums other) {
            second += other.second;
            third += other.third;
            fourth += other.fourth;
            onLinear += other.onLinear;
            onQuadratic += other.onQuadratic;
            return this;
        }

        /** The best fit in which neither part is below 0. */
        Noise estimate(Noise current) {
            double determinant = second * fourth - third * third;
            if (!(determinant > 0)) {
                return current;
            }
            double linear = Math.max(0, (onLinear * fourth - onQuadratic * third) / determinant);
            double quadratic = Math.max(LEAST_QUADRATIC, (onQuadratic - linear * third) / fourth);
            return new Noise(Math.max(0, (onLinear - quadratic * third) / second), quadratic);
        }
    }
}
