package dev.roime.benchmarks;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A seeded catalogue of plain items, with the sizes and the few digits of a shop's file. A few percent do not pay. */
public final class MadeUpCatalog {
    private static final String HEADER =
            "sku,unit_cost,order_cost,holding_cost,demand_scale,price_sensitivity,stock_elasticity\n";
    private static final MathContext DIGITS = new MathContext(4);

    private final SplittableRandom random = new SplittableRandom(2021);

    private MadeUpCatalog() {}

    public static List<Item> items(int count) {
        return Stream.generate(new MadeUpCatalog()::next).limit(count).toList();
    }

    public static void write(Path file, int count) throws IOException {
        MadeUpCatalog catalog = new MadeUpCatalog();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(HEADER);
            for (int row = 0; row < count; row++) {
                Item item = catalog.next();
                out.write("SKU-" + row);
                for (Parameter parameter : Parameter.values()) {
                    out.write("," + BigDecimal.valueOf(parameter.of(item)).toPlainString());
                }
                out.write('\n');
            }
        }
    }

    private Item next() {
        double cost = spread(1, 100);
        double sensitivity = spread(0.8, 2.5) / cost;
        double salesAtCost = spread(100, 5000);
        return Item.builder()
                .unitCost(typed(cost))
                .orderCost(typed(cost * spread(2, 60)))
                .holdingCost(typed(cost * spread(0.02, 0.6)))
                .demand(Demand.exponential(
                        typed(salesAtCost * Math.exp(sensitivity * cost)),
                        typed(sensitivity),
                        random.nextInt(41) / 100.0))
                .build();
    }

    private double spread(double from, double to) {
        return Math.exp(random.nextDouble(Math.log(from), Math.log(to)));
    }

    private static double typed(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}
