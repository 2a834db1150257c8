package dev.roime.domain.internal.search;

/**
 * A gradient, by the logarithms of price and lot, and by the reorder point in steps of {@code S·(s/S)^β}. That unit keeps
 * the last slope finite on an empty shelf, where one more unit of stock has an infinite effect on the cycle time.
 */
record Slope(double price, double lot, double reorderPoint) {
    static final Slope FLAT = new Slope(0, 0, 0);

    double along(Axis axis) {
        return switch (axis) {
            case PRICE -> price;
            case LOT -> lot;
            case REORDER_POINT -> reorderPoint;
        };
    }

    Slope plus(double weight, Slope other) {
        return new Slope(
                price + weight * other.price, lot + weight * other.lot, reorderPoint + weight * other.reorderPoint);
    }

    Slope times(double factor) {
        return new Slope(factor * price, factor * lot, factor * reorderPoint);
    }

    Slope minus(Slope other) {
        return plus(-1, other);
    }
}
