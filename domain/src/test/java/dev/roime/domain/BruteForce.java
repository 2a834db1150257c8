package dev.roime.domain;

import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.region.Grid;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** A search that knows nothing of the model's structure: a wide grid, then ever smaller random moves from its best. */
public final class BruteForce {
    private final Item item;
    private final Region region;
    private final ToDoubleFunction<Evaluation> goal;
    private Evaluation best;

    private BruteForce(Item item, ToDoubleFunction<Evaluation> goal) {
        this.item = item;
        this.goal = goal;
        region = Regions.of(item);
    }

    /** The best allowed policy found within a wide range of the given lot size. */
    public static Optional<Evaluation> best(Item item, ToDoubleFunction<Evaluation> goal, double usualLot) {
        BruteForce search = new BruteForce(item, goal);
        for (double markup = 0.7; markup < 40; markup *= 1.2) {
            for (double lot = usualLot / 50; lot < usualLot * 200; lot *= 1.4) {
                for (double ratio : new double[] {0, 0.01, 0.1, 0.4, 1.5, 6}) {
                    search.tryPolicy(markup * item.unitCost(), lot, ratio * lot);
                }
            }
        }
        SplittableRandom random = new SplittableRandom(1);
        for (double radius = 0.5; search.best != null && radius > 1e-7; radius *= 0.995) {
            Policy from = search.best.policy();
            search.tryPolicy(
                    from.price() * Math.exp(radius * random.nextGaussian() / 3),
                    from.lotSize() * Math.exp(radius * random.nextGaussian()),
                    from.reorderPoint() + from.orderLevel() * radius * random.nextGaussian() / 2);
        }
        return Optional.ofNullable(search.best);
    }

    private void tryPolicy(double wantedPrice, double wantedLot, double wantedStock) {
        double price = allowed(wantedPrice, region.minPrice(), region.maxPrice(), region.prices());
        double lot =
                allowed(wantedLot, region.minLot(), region.maxOrderLevel() - region.minReorderPoint(), region.lots());
        double stock = Math.max(region.minReorderPoint(), Math.min(wantedStock, region.maxOrderLevel() - lot));
        if (price > 0 && lot > 0) {
            InventoryCycle.of(item, Policy.ofLot(price, lot, stock))
                    .evaluation()
                    .filter(figures -> region.allows(figures, 1e-14))
                    .filter(figures -> best == null || goal.applyAsDouble(figures) > goal.applyAsDouble(best))
                    .ifPresent(figures -> best = figures);
        }
    }

    private static double allowed(double wanted, double lowest, double highest, Grid grid) {
        double value = Math.max(lowest, Math.min(highest, wanted));
        if (grid == null) {
            return value;
        }
        return grid.floor(value) >= lowest ? grid.floor(value) : grid.ceiling(value);
    }
}
