package dev.roime.domain.fit.pooled;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A series' sales over the horizon, on ordinary days at today's price. The variances are those of log sales.
 *
 * @param logSales for each period ahead
 */
@SuppressWarnings("ArrayRecordComponent") // It stays within the package, and is never compared or changed.
record Forecast(double[] logSales, double firstVariance, double lastVariance, double varianceOfMean)
        implements Serializable {
    double mean() {
        return Arrays.stream(logSales).map(Math::exp).average().orElseThrow();
    }

    double logSalesAt(int age) {
        return logSales[index(age)];
    }

    double varianceAt(int age) {
        return firstVariance + (lastVariance - firstVariance) * index(age) / Math.max(1, logSales.length - 1);
    }

    private int index(int age) {
        return Math.min(logSales.length - 1, Math.max(0, -1 - age));
    }
}
