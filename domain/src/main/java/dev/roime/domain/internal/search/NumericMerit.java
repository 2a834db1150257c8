package dev.roime.domain.internal.search;

import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.search.Probe.Standing;
import dev.roime.domain.internal.search.Probe.Trial;
import dev.roime.domain.item.Discounts;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.FastMath;

/**
 * The merit of any function of an evaluation, with slopes by differences. The merit is the
 * function's inverse hyperbolic sine, which grows like the logarithm that the search expects and takes either sign.
 */
final class NumericMerit {
    /** Balances the error of a central difference against rounding, at about ten digits. */
    private static final double STEP = 1e-5;

    // The slope by reorder point changes fast on a nearly empty shelf, so the step shrinks there, down to the least.
    private static final double NEARLY_EMPTY = 1e-3;
    private static final double LEAST_STEP = 1e-8;

    /** The merit is logarithmic down to this share of the function's size at the start. */
    private static final double LINEAR_BELOW = 1e-3;

    private final Item item;
    private final Criterion criterion;
    private final ToDoubleFunction<Evaluation> function;
    private final double unit;

    NumericMerit(Item item, Criterion criterion, Policy start) {
        this.item = item;
        this.criterion = criterion;
        function = criterion.score(item);
        double size = LINEAR_BELOW * Math.abs(value(start.price(), start.lotSize(), start.reorderPoint()));
        unit = size > 0 && Double.isFinite(size) ? size : 1;
    }

    private NumericMerit(Item item, Criterion criterion, double unit) {
        this.item = item;
        this.criterion = criterion;
        function = criterion.score(item);
        this.unit = unit;
    }

    /** The same merit, such that no difference steps over the jump in cost at the end of this tier. */
    NumericMerit within(CostTier tier) {
        return item.discounts().kind() == Discounts.Kind.ALL_UNITS
                ? new NumericMerit(
                        item.toBuilder()
                                .discounts(Discounts.none())
                                .unitCost(tier.unitCost())
                                .build(),
                        criterion,
                        unit)
                : this;
    }

    Probe probe(Trial trial) {
        double price = trial.price();
        double lot = trial.lot();
        double stock = trial.reorderPoint();
        double up = Math.exp(STEP);
        // The slope by reorder point is in steps of S·(s/S)^β, which are even steps in (s/S)^(1−β)/(1−β).
        double b = 1 - item.demand().stockElasticity();
        double level = stock + lot;
        double share = Math.pow(stock / level, b);
        double step = b * Math.max(LEAST_STEP, STEP * Math.min(1, share / NEARLY_EMPTY));
        double less = Math.max(0, share - step);
        double more = share + step;
        Slope slope = new Slope(
                (merit(price * up, lot, stock) - merit(price / up, lot, stock)) / (2 * STEP),
                (merit(price, lot * up, stock) - merit(price, lot / up, stock)) / (2 * STEP),
                (merit(price, lot, level * Math.pow(more, 1 / b)) - merit(price, lot, level * Math.pow(less, 1 / b)))
                        * b
                        / (more - less));
        return new Probe(trial, Standing.FEASIBLE, merit(price, lot, stock), slope, 0);
    }

    private double merit(double price, double lot, double stock) {
        return FastMath.asinh(value(price, lot, stock) / unit);
    }

    private double value(double price, double lot, double stock) {
        if (!(price > 0 && lot > 0 && Double.isFinite(price + lot + stock))) {
            return Double.NaN;
        }
        return InventoryCycle.of(item, Policy.ofLot(price, lot, stock))
                .evaluation()
                .map(function::applyAsDouble)
                .orElse(Double.NaN);
    }
}
