package dev.roime.domain.sales;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Summaries that a few wild values cannot move. Each skips NaN, and gives NaN if no value is left. */
final class Statistics {
    /** Prices this close are one price, but for rounding. */
    private static final double SAME_PRICE = 0.01;

    private Statistics() {}

    static boolean isSamePrice(double a, double b) {
        return Math.abs(a - b) <= SAME_PRICE * Math.max(a, b);
    }

    /** The lower of the two middle values, where there are two. */
    static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    static <T> double weightedMedian(List<T> parts, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        List<T> sorted = sorted(parts, value, weight);
        double half = sorted.stream().mapToDouble(weight).sum() / 2;
        for (T part : sorted) {
            half -= weight.applyAsDouble(part);
            if (half <= 0) {
                return value.applyAsDouble(part);
            }
        }
        return Double.NaN;
    }

    /** The price with the most weight; of two with the same, the higher. */
    static <T> double commonest(List<T> parts, ToDoubleFunction<T> price, ToDoubleFunction<T> weight) {
        double best = Double.NaN;
        double bestWeight = 0;
        double current = Double.NaN;
        double currentWeight = 0;
        for (T part : sorted(parts, price, weight)) {
            if (!isSamePrice(price.applyAsDouble(part), current)) {
                current = price.applyAsDouble(part);
                currentWeight = 0;
            }
            currentWeight += weight.applyAsDouble(part);
            if (currentWeight >= bestWeight) {
                best = current;
                bestWeight = currentWeight;
            }
        }
        return best;
    }

    private static <T> List<T> sorted(List<T> parts, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        List<T> known = new ArrayList<>(parts.size());
        for (T part : parts) {
            if (!Double.isNaN(value.applyAsDouble(part)) && weight.applyAsDouble(part) > 0) {
                known.add(part);
            }
        }
        known.sort(Comparator.comparingDouble(value));
        return known;
    }
}
