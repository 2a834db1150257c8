package dev.roime.domain.internal.search;

import dev.roime.domain.internal.math.Decimals;
import dev.roime.domain.internal.search.LineSearch.Precision;
import dev.roime.domain.internal.search.Probe.Trial;
import dev.roime.domain.policy.Policy;
import org.jspecify.annotations.Nullable;

/**
 * The best policy in a box when the lot may take any value: for each price the best lot, and for each lot the best
 * reorder point. Every inner search starts where the last one ended, so it is short.
 */
final class ContinuousSearch {
    private static final double USUAL_STOCK_OVER_LOT = 0.05;

    private final Landscape landscape;
    private final double maxOrderLevel;
    private final double emptyRatio;
    private final LineSearch prices;
    private final LineSearch lots;
    private final LineSearch reorderPoints;
    private Box box;
    private double price;
    private double logDemand;
    private double lot;
    private double lowestStock;
    private double lastReorderPoint;

    ContinuousSearch(Landscape landscape, Precision precision) {
        this.landscape = landscape;
        maxOrderLevel = SearchSpace.maxOrderLevel(landscape.region());
        emptyRatio = Math.exp(MomentSlopes.emptyLogRatio(landscape.item()));
        prices = new LineSearch(
                Axis.PRICE, this::bestAtPrice, precision, landscape.region().prices(), 0);
        lots = new LineSearch(Axis.LOT, this::bestAtLot, precision, null, 0);
        reorderPoints = new LineSearch(
                Axis.REORDER_POINT,
                this::probe,
                precision,
                null,
                1 - landscape.item().demand().stockElasticity());
        box = Box.ALL;
    }

    Landscape landscape() {
        return landscape;
    }

    Probe best(Box within, Policy start) {
        box = within;
        lot = start.lotSize();
        lastReorderPoint = start.reorderPoint();
        return prices.peak(box.minPrice(), box.maxPrice(), start.price(), start.price());
    }

    /** Where the last best price was one of two allowed ones around the peak, the best policy at the other. */
    @Nullable
    Probe atOtherPrice() {
        return prices.neighbour();
    }

    private Probe bestAtPrice(double value) {
        price = value;
        logDemand = landscape.item().demand().logRate(price);
        Probe best = lots.peak(box.minLot(), box.maxLot(), lot, lot);
        lot = best.trial().lot();
        return best;
    }

    private Probe probe(double stock) {
        return landscape.probe(
                price, logDemand, lot, stock <= lowestStock ? landscape.region().minReorderPoint() : stock);
    }

    private Probe bestAtLot(double value) {
        lot = value;
        double least = landscape.region().minReorderPoint();
        double most = Math.max(least, Decimals.tidy(maxOrderLevel - lot, maxOrderLevel));
        lowestStock = Math.max(least, Math.min(most, emptyRatio * lot));
        Probe best = reorderPoints.peak(lowestStock, most, lastReorderPoint, USUAL_STOCK_OVER_LOT * lot);
        Trial trial = best.trial();
        lastReorderPoint = trial.reorderPoint();
        if ((best.pins() & Probe.pin(Axis.REORDER_POINT, true)) == 0) {
            return best;
        }
        if (maxOrderLevel < SearchSpace.MAX_ORDER_LEVEL && most > lowestStock) {
            // The next lot probably fills the shelf too.
            lastReorderPoint = maxOrderLevel;
        }
        // On a full shelf, each unit added to the lot is taken from the reorder point.
        double lost = best.slope().reorderPoint() * lot / trial.stockUnit();
        return best.with(best.slope().minus(new Slope(0, Math.min(lost, 1e100), 0)), 0);
    }
}
