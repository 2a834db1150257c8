package dev.roime.domain.budget;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A departure from what the items hold at the hurdle rate, with the sums of the items that it covers.
 *
 * @param marginal the purchases of single items
 * @param rateOfOthers another hurdle rate for all other items that are stocked
 */
record Choice(Map<Holding.Place, Purchase> marginal, OptionalDouble rateOfOthers, Basket sums) {
    static Choice keeping(Basket sums) {
        return new Choice(Map.of(), OptionalDouble.empty(), sums);
    }

    static Choice of(Holding item) {
        return new Choice(
                Map.of(item.place(), item.purchase()), OptionalDouble.empty(), Basket.of(List.of(item.purchase())));
    }

    /** The choice for the items of both. */
    Choice and(Choice other) {
        Map<Holding.Place, Purchase> both = new HashMap<>(marginal);
        both.putAll(other.marginal);
        return new Choice(both, rateOfOthers.isPresent() ? rateOfOthers : other.rateOfOthers, sums.plus(other.sums));
    }

    Purchase purchaseOf(Holding item) {
        Purchase own = marginal.get(item.place());
        if (own != null) {
            return own;
        }
        return rateOfOthers.isPresent() && item.purchase().expense() > 0
                ? item.subproblem().at(rateOfOthers.getAsDouble())
                : item.purchase();
    }

    double expense() {
        return sums.expense();
    }

    double profit() {
        return sums.profit();
    }
}
