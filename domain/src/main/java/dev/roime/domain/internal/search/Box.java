package dev.roime.domain.internal.search;

import dev.roime.domain.internal.region.Grid;
import dev.roime.domain.internal.region.Region;

/** Ranges of price and lot size. */
public record Box(double minPrice, double maxPrice, double minLot, double maxLot) {
    static final Box ALL = new Box(0, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);

    public boolean isEmpty() {
        return !(minPrice <= maxPrice && minLot <= maxLot);
    }

    /** The part of this box with the price, or else the lot, in the given range. */
    Box within(Axis axis, double from, double to) {
        return axis == Axis.PRICE
                ? new Box(Math.max(minPrice, from), Math.min(maxPrice, to), minLot, maxLot)
                : new Box(minPrice, maxPrice, Math.max(minLot, from), Math.min(maxLot, to));
    }

    Box within(Box other) {
        return within(Axis.PRICE, other.minPrice, other.maxPrice).within(Axis.LOT, other.minLot, other.maxLot);
    }

    /** This box, shrunk so that its ends are allowed values. */
    public Box onGrids(Region region) {
        Grid prices = region.prices();
        Grid lots = region.lots();
        Box box = prices == null ? this : within(Axis.PRICE, prices.ceiling(minPrice), prices.floor(maxPrice));
        return lots == null ? box : box.within(Axis.LOT, lots.ceiling(minLot), lots.floor(maxLot));
    }
}
