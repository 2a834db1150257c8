package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded weekly sales with a season, in whose busy weeks the shop promotes and stocks up. A test sets what differs. */
final class MadeUpSales {
    static final int FIRST_DAY = (int) LocalDate.of(2023, 1, 2).toEpochDay();

    int groups = 6;
    int productsInGroup = 20;
    int stores = 1;
    int weeks = 104;
    double currency = 1;
    double yearlyInflation;
    double diversion;
    double stockElasticity = Double.NaN;
    double promotedShare = 0.1;
    double usualSales = 10;

    /** Whether a week without sales shows the regular price of the last sale, as in summed order lines. */
    boolean hidesUnsoldOffers;

    /** The spread of a product's log sales from week to week, which its stores share. */
    double weeklyNoise = 0.1;

    /** A product's histories, with its true elasticity and its true demand in a store over the next eight weeks. */
    record Product(List<ItemHistory> stores, double elasticity, double demand) {}

    @SuppressWarnings("ArrayRecordComponent") // It is compared only with itself.
    private record Offers(double level, double elasticity, double[] regular, double[] paid) {
        double lift(int week) {
            return Math.exp(elasticity * (paid[week] - 1)) * (paid[week] < regular[week] ? 1.2 : 1);
        }
    }

    List<Product> draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Product> products = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            double peak = random.nextDouble(52);
            double[] season = IntStream.range(0, weeks + 8)
                    .mapToDouble(week -> Math.exp(0.4 * Math.cos(2 * Math.PI * (week - peak) / 52.18)))
                    .toArray();
            double usual = random.nextDouble(-3, -1.8);
            List<Offers> shelf = IntStream.range(0, productsInGroup)
                    .mapToObj(product -> offers(usual, season, random))
                    .toList();
            for (Offers offers : shelf) {
                double[] means = IntStream.range(0, weeks)
                        .mapToDouble(
                                week -> season[week] * offers.level * (offers.lift(week) - lost(offers, shelf, week)))
                        .map(mean -> mean * Math.exp(random.nextGaussian(-weeklyNoise * weeklyNoise / 2, weeklyNoise)))
                        .toArray();
                List<ItemHistory> histories = new ArrayList<>();
                String name = "P" + products.size();
                for (int store = 0; store < stores; store++) {
                    histories.add(ItemHistory.builder(name + "/" + store, series(offers, means, season, random))
                            .product(name)
                            .store("S" + store)
                            .group("G" + group)
                            .build());
                }
                double ahead = Arrays.stream(season, weeks, weeks + 8).average().orElseThrow();
                products.add(new Product(histories, offers.elasticity, offers.level * ahead));
            }
        }
        return products;
    }

    /** Prices are shares of today's, and are drawn backwards from it. */
    private Offers offers(double usualElasticity, double[] season, SplittableRandom random) {
        double[] regular = new double[weeks];
        double[] paid = new double[weeks];
        double price = 1;
        for (int week = weeks - 1; week >= 0; week--) {
            regular[week] = price;
            boolean promoted = random.nextDouble() < promotedShare * season[week];
            paid[week] = promoted ? price * random.nextDouble(0.75, 0.95) : price;
            price = random.nextInt(25) == 0 ? random.nextDouble(0.9, 1.1) : price;
        }
        return new Offers(
                usualSales * random.nextDouble(1, 6), random.nextGaussian(usualElasticity, 0.4), regular, paid);
    }

    private double lost(Offers own, List<Offers> shelf, int week) {
        double total = shelf.stream().mapToDouble(Offers::level).sum();
        return diversion
                * shelf.stream()
                        .filter(rival -> !rival.equals(own))
                        .mapToDouble(rival -> rival.level * (rival.lift(week) - 1) / (total - rival.level))
                        .sum();
    }

    private SalesSeries series(Offers offers, double[] means, double[] season, SplittableRandom random) {
        SalesSeries.Builder series = SalesSeries.builder(Timeline.DATES, List.of());
        double regular = offers.regular[0];
        for (int week = 0; week < weeks; week++) {
            double money = 10 * currency * Math.pow(1 + yearlyInflation, (week + 1 - weeks) / 52.0);
            double fullness = season[week] * random.nextDouble(0.6, 1.6);
            boolean stocked = !Double.isNaN(stockElasticity);
            double mean = means[week] * (stocked ? Math.pow(fullness, stockElasticity) : 1);
            int units = poisson(mean, random);
            boolean shown = units > 0 || !hidesUnsoldOffers;
            regular = shown ? offers.regular[week] : regular;
            double paid = shown ? offers.paid[week] : regular;
            series.add(
                            FIRST_DAY + 7 * week,
                            money * paid,
                            units,
                            stocked ? 20 * offers.level * fullness : Double.NaN,
                            0.6 * money)
                    .regularPrice(money * regular)
                    .promotion(paid < regular ? 1 : 0);
        }
        return series.build();
    }

    private static int poisson(double mean, SplittableRandom random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
