package dev.roime.domain.analysis;

import dev.roime.domain.internal.exact.PaperModel;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;

/** How the paper's six numbers move when one parameter rises by 1. */
record Shift(double c, double k, double h, double lambda, double alpha, double beta) {
    static Shift of(Item item, PaperModel model, Parameter parameter) {
        double withTax = 1 + item.taxRate();
        return switch (parameter) {
            case UNIT_COST -> new Shift(1, 0, item.holdingRate().orElse(0), 0, 0, 0);
            case ORDER_COST -> new Shift(0, 1, 0, 0, 0, 0);
            case HOLDING_COST -> new Shift(0, 0, 1, 0, 0, 0);
            case DEMAND_SCALE ->
                new Shift(0, 0, 0, model.lambda() / item.demand().scale(), 0, 0);
            case PRICE_SENSITIVITY -> new Shift(0, 0, 0, -withTax * item.salesCharge() * model.lambda(), withTax, 0);
            case STOCK_ELASTICITY -> new Shift(0, 0, 0, 0, 0, 1);
        };
    }
}
