package dev.roime.domain.fit.pooled;

import static dev.roime.domain.internal.gaussian.VarianceComponent.curve;
import static dev.roime.domain.internal.gaussian.VarianceComponent.scalar;

import dev.roime.domain.internal.gaussian.Kernel;
import dev.roime.domain.internal.gaussian.Prior;
import dev.roime.domain.internal.gaussian.VarianceComponent;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far each level of the hierarchy deviates from the one above. All spreads are in log sales, and those of curves
 * are per year. The shop's effects have a weak prior that stays; every other spread is only the first guess of an
 * estimate.
 *
 * @param product used only where products have several stores
 * @param series of a product from its group, or of a store from its product
 */
record Priors(Prior shop, Prior group, Prior product, Prior series) implements Serializable {
    /** The mean of 1,851 published estimates (Bijmolt, van Heerde and Pieters 2005). */
    private static final double PUBLISHED_PRICE_ELASTICITY = -2.62;

    /** The mean of 1,268 published estimates for shelf space (Eisend 2014). */
    private static final double PUBLISHED_STOCK_ELASTICITY = 0.17;

    /** A series' mean is its own affair: this spread is a factor of 20,000. */
    private static final double UNRESTRICTED = 10;

    /** A smooth season rises and falls over about this share of a year. */
    private static final double SEASON_WIDTH = 0.125;

    /** A passing swing in a group's sales fades over this many cells. */
    private static final int SWING_CELLS = 4;

    /** The spreads of the effects of price, discount, promotion, stock, diversion and each control. */
    private static final double[] SHOP_SPREADS = {1.0, 0.5, 0.5, 0.2, 0.4, 1.0};

    private static final double[] GROUP_SPREADS = {0.5, 0.2, 0.1, 0.05, 0.1, 0.1};
    private static final double[] ITEM_SPREADS = {0.5, 0.2, 0.1, 0.05, 0, 0.1};

    static Priors initial(Layout layout) {
        List<VarianceComponent> shop = new ArrayList<>();
        effects(layout, SHOP_SPREADS).forEach(effect -> shop.add(effect.fixed()));
        shop.addAll(commonCurve(layout));
        List<VarianceComponent> group = effects(layout, GROUP_SPREADS);
        group.addAll(commonCurve(layout));
        List<VarianceComponent> product = effects(layout, ITEM_SPREADS);
        product.addAll(level(layout));
        List<VarianceComponent> series = new ArrayList<>(product);
        series.add(curve(layout.firstKnot, layout.grid.knotTimes(), Kernel.constant(), UNRESTRICTED)
                .fixed());
        if (layout.severalStores) {
            // What moves a product in all its stores at once is one piece of evidence, not one for each store.
            product.add(curve(layout.firstCell, layout.grid.cellTimes(), Kernel.independent(), 0.03));
            if (layout.grid.hasWeekdays()) {
                product.add(weekdays(layout, 0.03));
            }
        }
        return new Priors(
                new Prior(layout.size, shop),
                new Prior(layout.size, group),
                new Prior(layout.severalStores ? layout.size : layout.ownSize(), product),
                new Prior(layout.ownSize(), series));
    }

    /** The coefficients that the shop deviates from. */
    static double[] published(Layout layout) {
        double[] means = new double[layout.size];
        means[Layout.PRICE] = PUBLISHED_PRICE_ELASTICITY;
        means[Layout.STOCK] = PUBLISHED_STOCK_ELASTICITY;
        return means;
    }

    private static List<VarianceComponent> effects(Layout layout, double[] spreads) {
        List<VarianceComponent> effects = new ArrayList<>();
        for (int effect = 0; effect < layout.effects(); effect++) {
            double spread = spreads[Math.min(effect, Layout.FIRST_CONTROL)];
            if (spread > 0) {
                effects.add(scalar(effect, spread));
            }
        }
        return effects;
    }

    private static List<VarianceComponent> commonCurve(Layout layout) {
        TimeGrid grid = layout.grid;
        double[] times = grid.cellTimes();
        List<VarianceComponent> parts = slowParts(layout.firstCell, times, SWING_CELLS * grid.cellYears(), grid, 0.15);
        parts.add(curve(layout.firstCell, times, Kernel.independent(), 0.03));
        if (grid.dated() && grid.cellYears() < SEASON_WIDTH) {
            parts.add(curve(layout.firstCell, times, Kernel.sharpPeriodic(grid.cellYears()), 0.03));
            parts.add(curve(layout.firstCell, times, Kernel.sharpPeriodic(3 * grid.cellYears()), 0.03));
        }
        if (grid.onCalendar()) {
            // Many seasons begin and end with a month, more sharply than a smooth curve can.
            Kernel sameMonth = (first, second) -> grid.month(first) == grid.month(second) ? 1 : 0;
            parts.add(curve(layout.firstCell, times, sameMonth, 0.03));
        }
        if (grid.hasWeekdays()) {
            parts.add(weekdays(layout, 0.1));
        }
        return parts;
    }

    private static VarianceComponent weekdays(Layout layout, double spread) {
        double[] days = IntStream.range(0, TimeGrid.WEEKDAYS).asDoubleStream().toArray();
        return curve(layout.firstWeekday, days, Kernel.independent(), spread);
    }

    private static List<VarianceComponent> level(Layout layout) {
        TimeGrid grid = layout.grid;
        return slowParts(layout.firstKnot, grid.knotTimes(), grid.years(-grid.knotSpacing()), grid, 0.05);
    }

    /** A drift that stays, a swing that fades, a steady growth and a season. */
    private static List<VarianceComponent> slowParts(
            int offset, double[] times, double swingYears, TimeGrid grid, double season) {
        List<VarianceComponent> parts = new ArrayList<>(List.of(
                curve(offset, times, Kernel.randomWalk(), 0.1),
                curve(offset, times, Kernel.fading(swingYears), 0.03),
                curve(offset, times, Kernel.linear(), 0.05)));
        if (grid.dated()) {
            parts.add(curve(offset, times, Kernel.smoothPeriodic(SEASON_WIDTH), season));
        }
        return parts;
    }
}
