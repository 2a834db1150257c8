package dev.roime.bootstrap.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Made-up catalogues, built on the paper's item. */
final class Catalogs {

    /** Markup, a script's end, a chart's rich text, a formula and a URL's own punctuation. */
    static final String HOSTILE_SKU = "=1</script><img src=x onerror=window.hit=1>{a|b}&#?/%'";

    private static final String HEADER =
            "sku,period,unit_cost,order_cost,holding_cost,demand_scale,price_sensitivity,stock_elasticity";

    private Catalogs() {}

    static String row(String sku, Object unitCost, int demandScale) {
        return sku + ",month," + unitCost + ",1000,15," + demandScale + ",0.1,0.3";
    }

    static Path write(Path file, List<String> rows) throws IOException {
        return Files.writeString(file, HEADER + "\n" + String.join("\n", rows) + "\n");
    }

    /** Items named from "Item 1" on, each more profitable than the one before. */
    static Path numbered(Path file, int items) throws IOException {
        return write(
                file,
                IntStream.rangeClosed(1, items)
                        .mapToObj(i -> row("Item " + i, 20, 6000 + i))
                        .toList());
    }
}
