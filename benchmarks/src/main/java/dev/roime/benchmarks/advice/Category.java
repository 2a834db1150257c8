package dev.roime.benchmarks.advice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Items that share a season and take each other's sales. Prices are given in the order of the articles.
 *
 * @param peakWeek the week of the year in which sales are highest
 * @param swing the log of the peak's sales over the average's
 */
record Category(List<Article> articles, double diversion, double peakWeek, double swing) {
    private static final double WEEKS_PER_YEAR = 365.25 / 7;

    double[] todaysPrices() {
        return articles.stream().mapToDouble(Article::price).toArray();
    }

    double season(double week) {
        return Math.exp(swing * Math.cos(2 * Math.PI * (week - peakWeek) / WEEKS_PER_YEAR));
    }

    /** Sales in an average week. What an item wins comes in part from the others, in proportion to their sales. */
    double[] sales(double[] prices) {
        double total = articles.stream().mapToDouble(Article::weeklySales).sum();
        double[] taken = new double[prices.length];
        Arrays.setAll(taken, i -> {
            Article article = articles.get(i);
            return diversion * article.weeklySales() * (article.lift(prices[i]) - 1) / (total - article.weeklySales());
        });
        double allTaken = Arrays.stream(taken).sum();
        return IntStream.range(0, prices.length)
                .mapToDouble(i -> articles.get(i).weeklySales()
                        * Math.max(0, articles.get(i).lift(prices[i]) - (allTaken - taken[i])))
                .toArray();
    }

    /** Profit in a week with sales at this multiple of the average, each item ordered in its economic lot. */
    double profit(double[] prices, double season, double orderCost, double weeklyHoldingRate) {
        double[] sales = sales(prices);
        return IntStream.range(0, prices.length)
                .mapToDouble(i -> {
                    double cost = articles.get(i).unitCost();
                    double units = season * sales[i];
                    return (prices[i] - cost) * units - Math.sqrt(2 * orderCost * weeklyHoldingRate * cost * units);
                })
                .sum();
    }
}
