package dev.roime.benchmarks.advice;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Writes {@code examples/orders.csv} and {@code examples/products.csv}. */
public final class ExampleShop {
    private static final String TITLE = "A made-up kitchen shop: no figure comes from a real one\n";
    private static final int WEEKS = 78;
    private static final double USUAL_SALES = 7;

    /** @param goods each a name and a price */
    private record Shelf(
            String category, String supplier, int leadDays, double elasticity, double peakWeek, List<String> goods) {}

    private static final List<Shelf> SHELVES = List.of(
            new Shelf(
                    "Coffee",
                    "Roastery",
                    5,
                    1.6,
                    2,
                    List.of(
                            "Espresso beans 1 kg=21.99",
                            "Filter beans 1 kg=18.49",
                            "Decaf beans 500 g=12.99",
                            "Hand grinder=44.99")),
            new Shelf(
                    "Cookware",
                    "Foundry",
                    14,
                    3.4,
                    47,
                    List.of("Cast-iron pan=39.99", "Saucepan=29.49", "Stock pot=54.99", "Baking tray=14.99")),
            new Shelf(
                    "Tableware",
                    "Pottery",
                    10,
                    2.2,
                    24,
                    List.of("Stoneware mug=11.49", "Dinner plate=15.99", "Salad bowl=26.99", "Teapot=32.49")));

    private ExampleShop() {}

    public static void main(String[] arguments) throws IOException {
        SplittableRandom random = new SplittableRandom(2021);
        List<Category> categories = new ArrayList<>();
        try (Writer out = Files.newBufferedWriter(Path.of("examples", "products.csv"))) {
            out.write(TITLE + "SKU,Name,Category,Supplier,Price,Cost,Stock,Lead time\n");
            for (Shelf shelf : SHELVES) {
                List<Article> articles = articles(shelf, random);
                categories.add(new Category(articles, 0, shelf.peakWeek(), 0.2));
                for (Article article : articles) {
                    out.write(row(shelf, article, Math.round(article.weeklySales() * random.nextDouble(0.5, 7))));
                }
            }
        }
        try (Writer out = Files.newBufferedWriter(Path.of("examples", "orders.csv"))) {
            out.write(TITLE);
            new MadeUpShop(categories, WEEKS, random.nextLong()).writeOrders(out);
        }
    }

    private static List<Article> articles(Shelf shelf, SplittableRandom random) {
        List<Article> articles = new ArrayList<>();
        for (String good : shelf.goods()) {
            String[] parts = good.split("=", 2);
            articles.add(Article.draw(
                    "K" + (100 * (SHELVES.indexOf(shelf) + 1) + articles.size() + 1),
                    parts[0],
                    shelf.category(),
                    Double.parseDouble(parts[1]),
                    USUAL_SALES,
                    shelf.elasticity(),
                    random));
        }
        return articles;
    }

    private static String row(Shelf shelf, Article article, long stock) {
        return String.join(
                ",",
                article.sku(),
                article.name(),
                article.category(),
                shelf.supplier(),
                MadeUpShop.money(article.price()),
                MadeUpShop.money(article.unitCost()),
                Long.toString(stock),
                shelf.leadDays() + " days\n");
    }
}
