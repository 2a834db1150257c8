package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.internal.gaussian.Symmetric;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The rise that the shop's regular prices and its costs have in common. Customers do not see it as a change of price. */
final class Inflation implements Serializable {
    private static final long serialVersionUID = 1;

    /** A smaller rise over the whole history is within the wandering of the two indices. */
    private static final double SMALLEST_RISE = 0.03;

    /** A running median over this many days removes suppliers' passing deals and keeps a lasting step. */
    private static final int SMOOTHING_DAYS = 91;

    /** By age, the log of the price level over today's. */
    private final double[] logLevels;

    Inflation(Changes changes, TimeGrid grid) {
        int reach = grid.periodsIn(SMOOTHING_DAYS) / 2;
        double[] prices = runningMedian(changes.index(changes.prices), reach);
        double[] costs = runningMedian(changes.index(changes.costs), reach);
        logLevels = new double[prices.length];
        Arrays.setAll(logLevels, age -> Math.min(0, Math.max(prices[age] - prices[0], costs[age] - costs[0])));
        if (rise() < SMALLEST_RISE) {
            Arrays.fill(logLevels, 0);
        }
    }

    /** From the first period to the last, as a share. */
    double rise() {
        return Math.expm1(-logLevels[logLevels.length - 1]);
    }

    /** In periods to come it goes on at its mean pace. */
    double logLevel(int age) {
        int oldest = logLevels.length - 1;
        return age >= 0 ? logLevels[Math.min(age, oldest)] : logLevels[oldest] * age / Math.max(1, oldest);
    }

    private static double[] runningMedian(double[] values, int reach) {
        double[] medians = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int side = Math.min(reach, Math.min(i, values.length - 1 - i));
            double[] window = Arrays.copyOfRange(values, i - side, i + side + 1);
            Arrays.sort(window);
            medians[i] = window[side];
        }
        return medians;
    }

    /** By age, the summed changes in log price and log cost since the period before. Those of parts merge. */
    static final class Changes implements Serializable {
        private static final long serialVersionUID = 1;

        private final double[] prices;
        private final double[] costs;
        private final double[] counts;

        Changes(List<ItemHistory> stores, TimeGrid grid) {
            prices = new double[grid.periods()];
            costs = new double[grid.periods()];
            counts = new double[grid.periods()];
            stores.forEach(history -> add(history.series(), grid));
        }

        Changes merge(Changes other) {
            Symmetric.addScaled(prices, 1, other.prices);
            Symmetric.addScaled(costs, 1, other.costs);
            Symmetric.addScaled(counts, 1, other.counts);
            return this;
        }

        private void add(SalesSeries series, TimeGrid grid) {
            int before = -1;
            for (int row = 0; row < series.size(); row++) {
                int age = grid.age(series.time(row));
                if (series.unitCost(row) > 0 && series.regularPrice(row) > 0 && age < counts.length) {
                    if (before >= 0) {
                        prices[age] += Math.log(series.regularPrice(row) / series.regularPrice(before));
                        costs[age] += Math.log(series.unitCost(row) / series.unitCost(before));
                        // The item was on sale, unchanged, in the periods between.
                        for (int between = grid.age(series.time(before)) - 1; between >= age; between--) {
                            counts[between]++;
                        }
                    }
                    before = row;
                }
            }
        }

        private double[] index(double[] changes) {
            double[] index = new double[changes.length];
            for (int age = 1; age < index.length; age++) {
                index[age] = index[age - 1] - changes[age - 1] / Math.max(1, counts[age - 1]);
            }
            return index;
        }
    }
}
