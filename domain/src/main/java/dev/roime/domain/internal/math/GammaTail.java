package dev.roime.domain.internal.math;

/**
 * A standard gamma variable G at a point x, to about twelve digits. Hipparchus takes four times as long over the same
 * two figures, which a plan under random demand needs hundreds of times for each item.
 *
 * @param below {@code P(G < x)}
 * @param weight {@code x} times the density
 */
record GammaTail(double below, double weight) {
    private static final double TOLERANCE = 1e-14;

    /** From this shape on, four terms of Stirling's series are enough. */
    private static final double STIRLING = 12;

    private static final double HALF_LOG_TWO_PI = Math.log(2 * Math.PI) / 2;

    /** The number of steps grows with the root of the shape. */
    static GammaTail at(double shape, double x) {
        double weight = Math.exp(shape * Math.log(x) - x - logGamma(shape));
        if (x < shape + 1) {
            return new GammaTail(Math.min(1, weight * series(shape, x)), weight);
        }
        return new GammaTail(weight > 0 ? 1 - weight * continuedFraction(shape, x) : 1, weight);
    }

    private static double series(double shape, double x) {
        double term = 1 / shape;
        double sum = term;
        for (int n = 1; term > TOLERANCE * sum; n++) {
            term *= x / (shape + n);
            sum += term;
        }
        return sum;
    }

    /** Legendre's fraction, by Steed's method. */
    private static double continuedFraction(double shape, double x) {
        double denominator = x + 1 - shape;
        double ratio = 1 / denominator;
        double change = ratio;
        double sum = change;
        for (int n = 1; Math.abs(change) > TOLERANCE * sum; n++) {
            double numerator = n * (shape - n) * ratio;
            denominator += 2;
            ratio = 1 / (denominator + numerator);
            change *= -numerator * ratio;
            sum += change;
        }
        return sum;
    }

    private static double logGamma(double shape) {
        double z = shape;
        double product = 1;
        while (z < STIRLING) {
            product *= z++;
        }
        double w = 1 / (z * z);
        double correction = (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w / 1680))) / z;
        return (z - 0.5) * Math.log(z) - z + HALF_LOG_TWO_PI + correction - Math.log(product);
    }
}
