package dev.roime.domain.fit;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A regression's log mean, and its variance, for any values of the regressors.
 *
 * @param atMeans the log mean where each regressor is at its mean
 * @param covariance of that and the slopes
 */
@SuppressWarnings("ArrayRecordComponent") // It stays within the package, and is never changed.
record LinearPredictor(double atMeans, double[] slopes, double[] means, double[][] covariance) implements Serializable {
    double at(double[] values) {
        double sum = atMeans;
        for (int j = 0; j < slopes.length; j++) {
            sum += slopes[j] * (values[j] - means[j]);
        }
        return sum;
    }

    double varianceAt(double[] values) {
        double sum = 0;
        for (int j = 0; j <= slopes.length; j++) {
            for (int k = 0; k <= slopes.length; k++) {
                sum += centred(values, j) * covariance[j][k] * centred(values, k);
            }
        }
        return Math.max(0, sum);
    }

    Coefficient slope(int regressor) {
        return Coefficient.normal(slopes[regressor], Math.sqrt(Math.max(0, covariance[regressor + 1][regressor + 1])));
    }

    /** By value, since fits are compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinearPredictor that && Arrays.deepEquals(parts(), that.parts());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(parts());
    }

    private Object[] parts() {
        return new Object[] {atMeans, slopes, means, covariance};
    }

    private double centred(double[] values, int index) {
        return index == 0 ? 1 : values[index - 1] - means[index - 1];
    }
}
