package dev.roime.benchmarks.advice;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded shop, whose order lines have seasons, promotions, price changes, cancellations and slips of the hand. */
public final class MadeUpShop {
    private static final LocalDate FIRST_MONDAY = LocalDate.of(2024, 1, 1);
    private static final double[] WEEKDAY_SHARES = {0.11, 0.11, 0.12, 0.13, 0.17, 0.23, 0.13};
    private static final int ITEMS_PER_CATEGORY = 25;
    private static final double WEEKS_BETWEEN_PRICES = 30;
    private static final double PROMOTED_WEEKS = 0.06;

    /** What a promotion's display sells beyond its lower price. */
    private static final double DISPLAY_LIFT = 1.25;

    private static final double WEEKLY_NOISE = 0.15;
    private static final double MEAN_LINE = 1.5;
    private static final double CANCELLED = 0.01;
    private static final double MISTYPED = 0.0003;

    private final List<Category> categories;
    private final int weeks;
    private final long seed;

    MadeUpShop(List<Category> categories, int weeks, long seed) {
        this.categories = categories;
        this.weeks = weeks;
        this.seed = seed;
    }

    /** A shop of this many items, rounded down to whole categories, whose median item sells so many units a week. */
    public static MadeUpShop of(long seed, int items, int weeks, double usualSales, double diversion) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Category> categories = new ArrayList<>();
        for (int number = 1; number <= items / ITEMS_PER_CATEGORY; number++) {
            String category = "Category " + number;
            double usualPrice = random.nextDouble(6, 40);
            double usualElasticity = random.nextDouble(1.4, 3.2);
            List<Article> articles = new ArrayList<>();
            for (int item = 1; item <= ITEMS_PER_CATEGORY; item++) {
                String sku = "C" + number + "-" + item;
                double price = Article.onLabel(usualPrice * Math.exp(random.nextGaussian(0, 0.4)));
                articles.add(Article.draw(sku, "Item " + sku, category, price, usualSales, usualElasticity, random));
            }
            categories.add(new Category(articles, diversion, random.nextDouble(52), random.nextDouble(0.4)));
        }
        return new MadeUpShop(categories, weeks, random.nextLong());
    }

    List<Category> categories() {
        return categories;
    }

    int weeks() {
        return weeks;
    }

    public Path writeProducts(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("SKU,Category,Price,Cost\n");
            for (Category category : categories) {
                for (Article article : category.articles()) {
                    out.write(String.join(
                            ",", article.sku(), article.category(), money(article.price()), money(article.unitCost())));
                    out.write('\n');
                }
            }
        }
        return file;
    }

    public Path writeOrders(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            writeOrders(out);
        }
        return file;
    }

    void writeOrders(Writer out) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        List<double[][]> regular = categories.stream()
                .map(category -> category.articles().stream()
                        .map(article -> regularPrices(article, random))
                        .toArray(double[][]::new))
                .toList();
        out.write("Date,SKU,Quantity,Unit price,Promo,Status\n");
        for (int week = 0; week < weeks; week++) {
            List<Offer> offers = new ArrayList<>();
            for (int i = 0; i < categories.size(); i++) {
                offers.addAll(offers(categories.get(i), regular.get(i), week, random));
            }
            for (int day = 0; day < WEEKDAY_SHARES.length; day++) {
                String date = FIRST_MONDAY.plusWeeks(week).plusDays(day).toString();
                for (Offer offer : offers) {
                    offer.sell(date, WEEKDAY_SHARES[day], random, out);
                }
            }
        }
    }

    static String money(double amount) {
        return String.format(Locale.ROOT, "%.2f", amount);
    }

    /** By week. They are drawn backwards from today's. */
    private double[] regularPrices(Article article, SplittableRandom random) {
        double[] prices = new double[weeks];
        double price = article.price();
        for (int week = weeks - 1; week >= 0; week--) {
            prices[week] = price;
            if (random.nextDouble(WEEKS_BETWEEN_PRICES) < 1) {
                price = Article.onLabel(article.price() * Math.exp(random.nextGaussian(0, 0.08)));
            }
        }
        return prices;
    }

    private static List<Offer> offers(Category category, double[][] regular, int week, SplittableRandom random) {
        double season = category.season(week);
        double[] prices = new double[regular.length];
        for (int i = 0; i < prices.length; i++) {
            boolean promoted = random.nextDouble() < PROMOTED_WEEKS * season;
            prices[i] = promoted ? Article.onLabel(regular[i][week] * random.nextDouble(0.72, 0.9)) : regular[i][week];
        }
        double[] sales = category.sales(prices);
        return IntStream.range(0, prices.length)
                .mapToObj(i -> {
                    boolean promoted = prices[i] < regular[i][week];
                    double noise = Math.exp(random.nextGaussian(-WEEKLY_NOISE * WEEKLY_NOISE / 2, WEEKLY_NOISE));
                    double units = sales[i] * season * noise * (promoted ? DISPLAY_LIFT : 1);
                    return new Offer(category.articles().get(i).sku(), money(prices[i]), promoted, units);
                })
                .toList();
    }

    /** One item in one week, with the units expected. */
    private record Offer(String sku, String price, boolean promoted, double units) {
        /** Customers come as a Poisson process, and each takes a geometric number of units. */
        void sell(String date, double shareOfWeek, SplittableRandom random, Writer out) throws IOException {
            double lines = units * shareOfWeek / MEAN_LINE / (1 - CANCELLED);
            for (double time = random.nextExponential(); time < lines; time += random.nextExponential()) {
                int quantity = 1;
                while (random.nextDouble(MEAN_LINE) > 1) {
                    quantity++;
                }
                String typed = random.nextDouble() < MISTYPED ? price.replace(".", "") : price;
                String status = random.nextDouble() < CANCELLED ? "cancelled" : "paid";
                out.write(date + "," + sku + "," + quantity + "," + typed + "," + (promoted ? 1 : 0) + "," + status);
                out.write('\n');
            }
        }
    }
}
