package dev.roime.domain.fit;

import java.util.Arrays;
import java.util.Optional;

/**
 * One explanatory variable, scaled to mean 0 and variance 1 so that its units cannot harm the arithmetic.
 *
 * @param spread the standard deviation of the original values
 */
@SuppressWarnings("ArrayRecordComponent") // It stays within the package, and is never compared or changed.
record Regressor(double[] scaled, double mean, double spread) {
    /** Less than this share of a variable's size is rounding, not variation. */
    private static final double NEGLIGIBLE = 1e-6;

    /** Empty if the values never vary. */
    static Optional<Regressor> of(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        double spread = Math.sqrt(Arrays.stream(values)
                .map(x -> (x - mean) * (x - mean))
                .average()
                .orElse(0));
        return spread > NEGLIGIBLE * Math.abs(mean) && Double.isFinite(spread)
                ? Optional.of(new Regressor(
                        Arrays.stream(values).map(x -> (x - mean) / spread).toArray(), mean, spread))
                : Optional.empty();
    }
}
