package dev.roime.benchmarks.advice;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A made-up shop's true weekly profit over the next eight weeks: today, at the advised prices, and at the best. */
record Score(double today, double advised, double best) {
    static final double ORDER_COST = 10;

    /** The defaults of advice. */
    private static final double MAX_PRICE_CHANGE = 0.1;

    private static final double WEEKLY_HOLDING_RATE = 0.25 * 7 / 365;
    private static final int WEEKS_AHEAD = 8;

    private static final int STEPS_EACH_WAY = 20;
    private static final int SWEEPS = 4;

    /** An item without a price keeps today's. */
    static Score of(MadeUpShop shop, Map<String, Double> prices) {
        return shop.categories().stream()
                .map(category -> of(category, shop.weeks(), prices))
                .reduce(new Score(0, 0, 0), Score::plus);
    }

    double gain() {
        return advised - today;
    }

    /** The share of the attainable gain that the advice wins. */
    double won() {
        return gain() / (best - today);
    }

    private static Score of(Category category, int weeks, Map<String, Double> prices) {
        double season = IntStream.range(weeks, weeks + WEEKS_AHEAD)
                .mapToDouble(category::season)
                .average()
                .orElseThrow();
        ToDoubleFunction<double[]> profit = at -> category.profit(at, season, ORDER_COST, WEEKLY_HOLDING_RATE);
        double[] advised = category.articles().stream()
                .mapToDouble(article -> prices.getOrDefault(article.sku(), article.price()))
                .toArray();
        return new Score(
                profit.applyAsDouble(category.todaysPrices()),
                profit.applyAsDouble(advised),
                highest(profit, category.todaysPrices()));
    }

    /** Coordinate ascent. It need not keep to the shop's endings, so advice cannot quite reach it. */
    private static double highest(ToDoubleFunction<double[]> profit, double[] today) {
        double[] prices = today.clone();
        double highest = profit.applyAsDouble(prices);
        for (int turn = 0; turn < SWEEPS * prices.length; turn++) {
            int item = turn % prices.length;
            double best = prices[item];
            for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
                prices[item] = today[item] * (1 + MAX_PRICE_CHANGE * step / STEPS_EACH_WAY);
                double tried = profit.applyAsDouble(prices);
                if (tried > highest) {
                    highest = tried;
                    best = prices[item];
                }
            }
            prices[item] = best;
        }
        return highest;
    }

    private Score plus(Score other) {
        return new Score(today + other.today, advised + other.advised, best + other.best);
    }
}
