package dev.roime.domain.internal.search;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.internal.math.Decimals;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Policy;

/** Where to search and where to begin. Open ends are closed far beyond any answer that would be reported. */
public final class SearchSpace {
    static final double MAX_ORDER_LEVEL = 1e18;
    private static final double MIN_LOT = 1e-150;
    private static final double MIN_PRICE_OVER_COST = 1e-12;
    private static final double MAX_PRICE_OVER_COST = 1e30;
    private static final double MIN_LOG_DEMAND = -350;

    /** The share by which a price must pass the sales charge for their difference to keep some digits. */
    private static final double CLEAR_OF_CHARGE = 1e-9;

    private SearchSpace() {}

    static double maxOrderLevel(Region region) {
        return Math.min(
                region.maxOrderLevel(), finite(MAX_ORDER_LEVEL + 2 * (region.firstLot() + region.minReorderPoint())));
    }

    /** The prices and lots that the limits allow; empty if they clash. */
    public static Box allowed(Item item, Region region) {
        double shelf = maxOrderLevel(region);
        double room = region.minReorderPoint() == 0 ? shelf : Decimals.tidy(shelf - region.minReorderPoint(), shelf);
        return new Box(
                        Math.max(
                                region.minPrice(),
                                Math.min(region.maxPrice(), finite(MIN_PRICE_OVER_COST * item.unitCost()))),
                        region.capsPrice()
                                ? region.maxPrice()
                                : finite(MAX_PRICE_OVER_COST * Math.max(item.unitCost(), region.firstPrice())),
                        Math.max(region.minLot(), Math.min(shelf, MIN_LOT)),
                        room)
                .onGrids(region);
    }

    /** The part of a box in which something sells, and a sale brings in more than its charge. */
    public static Box selling(Item item, Box box) {
        return box.within(
                Axis.PRICE,
                item.salesCharge() * (1 + item.taxRate()) * (1 + CLEAR_OF_CHARGE),
                chokePrice(item.demand()));
    }

    /** The highest price at which anything sells. */
    private static double chokePrice(Demand demand) {
        if (demand.priceSensitivity() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double logResponse = Math.min(-30, MIN_LOG_DEMAND - Math.log(demand.scale()));
        return demand.curve().priceAt(demand.priceSensitivity(), logResponse) * (1 - 1e-12);
    }

    /** A usual markup, and the lot with the best return at that price in the paper's model. */
    public static Policy start(Item item, Box box) {
        Demand demand = item.demand();
        double wanted = Math.min(
                (2 * item.unitCost() + Math.max(0, item.salesCharge())) * (1 + item.taxRate()),
                0.75 * chokePrice(demand));
        double price = Math.max(box.minPrice(), Math.min(box.maxPrice(), wanted));
        double b = 1 - demand.stockElasticity();
        double logLot =
                (Math.log((1 + b) / b * item.orderCost()) + demand.logRate(price) - Math.log(item.holdingCost()))
                        / (item.holdingExponent() + b);
        double lot = Double.isNaN(logLot) ? 1 : Math.exp(logLot);
        return Policy.ofLot(price, Math.max(box.minLot(), Math.min(box.maxLot(), lot)), 0);
    }

    private static double finite(double value) {
        return Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, value));
    }
}
