package dev.roime.domain.budget;

import dev.roime.domain.Items;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The best split of a budget in equal parts, found by trying every split. */
public final class ExhaustiveBudget {
    private ExhaustiveBudget() {}

    public static double profit(List<Item> items, double budget, int parts) {
        double[] best = new double[parts + 1];
        for (Item item : items) {
            double[] before = best.clone();
            for (int own = 1; own <= parts; own++) {
                double profit = Solver.solve(
                                item.toBuilder()
                                        .limit(Limit.maxExpense(budget * own / parts))
                                        .build(),
                                Criterion.profitOver(0))
                        .evaluation()
                        .map(Evaluation::profitRate)
                        .orElse(0.0);
                for (int total = own; total <= parts; total++) {
                    best[total] = Math.max(best[total], before[total - own] + profit);
                }
            }
        }
        return best[parts];
    }

    /** Two to five items of one size, so that they compete, some with a lumpy expense. */
    public static List<Item> rivals(SplittableRandom random) {
        List<Item> items = new ArrayList<>();
        for (int count = random.nextInt(2, 6); count > 0; count--) {
            Item.Builder item = Items.paper()
                    .unitCost(random.nextDouble(14, 30))
                    .orderCost(Items.spread(random, 200, 2000))
                    .demand(Demand.exponential(Items.spread(random, 3000, 12_000), 0.1, random.nextDouble(0.4)));
            if (random.nextInt(4) == 0) {
                item.limit(Limit.packSize(random.nextInt(50, 300)));
            }
            if (random.nextInt(4) == 0) {
                item.limit(random.nextBoolean() ? Limit.fixedPrice(random.nextInt(38, 50)) : Limit.priceEnding(0, 5));
            }
            items.add(item.build());
        }
        return items;
    }
}
