package dev.roime.bootstrap.browser;

import dev.roime.bootstrap.Product;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;

/** Made-up shops' exports, and the import files that come of them. */
final class Shops {
    static final Path ORDERS = Product.ROOT.resolve("examples/orders.csv");
    static final Path PRODUCTS = Product.ROOT.resolve("examples/products.csv");

    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);
    private static final int WEEKS = 16;

    private Shops() {}

    /** Weekly sales, for each of the texts that fill the columns before date, price and units. Later ones sell more. */
    static Path weekly(Path file, String header, List<String> items) throws IOException {
        StringBuilder csv = new StringBuilder(header).append('\n');
        for (int item = 0; item < items.size(); item++) {
            for (int week = 0; week < WEEKS; week++) {
                double price = 9 + (week / 2 + item) % 3;
                long units = Math.round((100 + item) * Math.pow(price / 10, -1.5)) + (7 * week + item) % 5;
                csv.append(String.format(
                        Locale.ROOT, "%s,%s,%.2f,%d\n", items.get(item), MONDAY.plusWeeks(week), price, units));
            }
        }
        return Files.writeString(file, csv);
    }

    static String pricesIn(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return new String(zip.getInputStream(zip.getEntry("prices.csv")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
