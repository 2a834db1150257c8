package dev.roime.benchmarks.advice;

import java.util.SplittableRandom;

/**
 * The truth about one item of a made-up shop.
 *
 * @param price today's
 * @param weeklySales at today's prices, in an average week
 * @param elasticity above 0, at today's price
 */
record Article(
        String sku,
        String name,
        String category,
        double price,
        double unitCost,
        double weeklySales,
        double elasticity,
        Curve curve) {
    /** Advice plans with the exponential curve, so two items in three bend another way. */
    enum Curve {
        LINEAR,
        EXPONENTIAL,
        CONSTANT_ELASTICITY
    }

    /** Shops price by habit, so the margin has nothing to do with the elasticity. */
    static Article draw(
            String sku,
            String name,
            String category,
            double price,
            double usualSales,
            double usualElasticity,
            SplittableRandom random) {
        return new Article(
                sku,
                name,
                category,
                price,
                Math.round(100 * price * random.nextDouble(0.45, 0.72)) / 100.0,
                usualSales * Math.exp(random.nextGaussian(0, 0.7)),
                usualElasticity * Math.exp(random.nextGaussian(0, 0.3)),
                Curve.values()[random.nextInt(Curve.values().length)]);
    }

    /** The nearest price that ends in 9 cents. */
    static double onLabel(double price) {
        return Math.max(9, 10 * Math.round(10 * price + 0.1) - 1) / 100.0;
    }

    /** Sales at a price over those at today's, while the rivals keep theirs. */
    double lift(double other) {
        double ratio = other / price;
        return switch (curve) {
            case LINEAR -> Math.max(0, 1 - elasticity * (ratio - 1));
            case EXPONENTIAL -> Math.exp(-elasticity * (ratio - 1));
            case CONSTANT_ELASTICITY -> Math.pow(ratio, -elasticity);
        };
    }
}
