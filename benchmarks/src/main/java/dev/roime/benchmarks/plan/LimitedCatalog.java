package dev.roime.benchmarks.plan;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The made-up items with a shop's limits, laid around each free optimum so that some hold it back and some do not. */
final class LimitedCatalog {
    private static final String LIMITS = "sku,unit_cost,order_cost,holding_cost,demand_scale,price_sensitivity,"
            + "stock_elasticity,current_price,max_price_change,price_ending,price_step,pack_size,max_stock";
    private static final String EXTENSIONS = ",discounts,decay_rate,max_cycle";
    private static final int[] PACKS = {6, 12, 24};
    private static final MathContext DIGITS = new MathContext(4);

    private final SplittableRandom random = new SplittableRandom(1);
    private final boolean extended;

    private LimitedCatalog(boolean extended) {
        this.extended = extended;
    }

    /** Items with a cap on the change of price, a price ending, packs and a largest stock. */
    static LimitedCatalog limited() {
        return new LimitedCatalog(false);
    }

    /** Items that also have two discount tiers, decay and a longest cycle. */
    static LimitedCatalog extended() {
        return new LimitedCatalog(true);
    }

    void write(Path file, int count) throws IOException {
        List<Item> items = MadeUpCatalog.items(count);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(LIMITS + (extended ? EXTENSIONS : "") + "\n");
            for (int row = 0; row < count; row++) {
                out.write("SKU-" + row + "," + String.join(",", cells(items.get(row))) + "\n");
            }
        }
    }

    private List<String> cells(Item item) {
        Evaluation free = Objective.maxProfit()
                .optimize(item)
                .evaluation()
                .or(() -> Objective.maxRoime().optimize(item).evaluation())
                .orElseThrow();
        double price = free.policy().price() * random.nextDouble(0.85, 1.2);
        int pack = PACKS[random.nextInt(PACKS.length)];
        double shelf = Math.max(pack, Math.ceil(free.policy().orderLevel() * random.nextDouble(0.33, 1.5)));
        List<String> cells = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            cells.add(typed(parameter.of(item)));
        }
        cells.addAll(List.of(typed(price), "0.1", price < 10 ? "0.09,0.1" : "0.99,1", typed(pack), typed(shelf)));
        if (extended) {
            double firstBreak = Math.ceil(free.policy().lotSize() * random.nextDouble(0.4, 1.2));
            cells.add(typed(firstBreak) + ":" + typed(0.97 * item.unitCost()) + "|" + typed(2 * firstBreak) + ":"
                    + typed(0.93 * item.unitCost()));
            cells.add(typed(random.nextDouble(0.01, 0.1)));
            cells.add(typed(free.cycleTime() * random.nextDouble(0.6, 2)));
        }
        return cells;
    }

    private static String typed(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).toPlainString();
    }
}
