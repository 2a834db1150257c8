package dev.roime.domain.internal.search;

import dev.roime.domain.internal.math.Decimals;
import dev.roime.domain.internal.search.Probe.Trial;
import dev.roime.domain.policy.Policy;

/**
 * The best policy in a box when price and lot may take any value: for each price the best lot, and for each lot the
 * best reorder point. Every inner search starts where the last one ended, so it is short.
 */
final class ContinuousSearch {
    private static final double USUAL_STOCK_OVER_LOT = 0.05;

    private final Landscape landscape;
    private final Box box;
    private final double maxOrderLevel;
    private final double emptyRatio;
    private double lastLot;
    private double lastReorderPoint;

    private ContinuousSearch(Landscape landscape, Box box, Policy start) {
        this.landscape = landscape;
        this.box = box;
        maxOrderLevel = SearchSpace.maxOrderLevel(landscape.region());
        emptyRatio = Math.exp(MomentSlopes.emptyLogRatio(landscape.item()));
        lastLot = start.lotSize();
        lastReorderPoint = start.reorderPoint();
    }

    static Probe best(Landscape landscape, Box box, Policy start) {
        ContinuousSearch search = new ContinuousSearch(landscape, box, start);
        return LineSearch.peak(
                Axis.PRICE, search::bestAtPrice, box.minPrice(), box.maxPrice(), start.price(), start.price());
    }

    private Probe bestAtPrice(double price) {
        double logDemand = landscape.item().demand().logRate(price);
        Probe best = LineSearch.peak(
                Axis.LOT, lot -> bestAtLot(price, logDemand, lot), box.minLot(), box.maxLot(), lastLot, lastLot);
        lastLot = best.trial().lot();
        return best;
    }

    private Probe bestAtLot(double price, double logDemand, double lot) {
        double least = landscape.region().minReorderPoint();
        double most = Math.max(least, Decimals.tidy(maxOrderLevel - lot, maxOrderLevel));
        double lowest = Math.max(least, Math.min(most, emptyRatio * lot));
        Probe best = LineSearch.peak(
                Axis.REORDER_POINT,
                stock -> landscape.probe(price, logDemand, lot, stock <= lowest ? least : stock),
                lowest,
                most,
                lastReorderPoint,
                USUAL_STOCK_OVER_LOT * lot);
        Trial trial = best.trial();
        lastReorderPoint = trial.reorderPoint();
        if ((best.pins() & Probe.pin(Axis.REORDER_POINT, true)) == 0) {
            return best;
        }
        // On a full shelf, each unit added to the lot is taken from the reorder point.
        double lost = best.slope().reorderPoint() * lot / trial.stockUnit();
        return best.with(best.slope().minus(new Slope(0, Math.min(lost, 1e100), 0)), 0);
    }
}
