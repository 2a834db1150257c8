package dev.roime.domain.objective;

import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.PriceRange;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Policy;
import java.util.Optional;

/** Tells where a policy leaves the prices and the stock at which the item's demand was seen. */
final class Extrapolation {

    /** A limit set to the very edge of the evidence is met only to within rounding. */
    private static final double ROUNDING = 1e-9;

    private Extrapolation() {}

    /** The outcome, with a notice for each way in which its policy is outside the evidence. */
    static Outcome noted(Item item, Outcome outcome) {
        Policy policy = outcome.evaluation().orElseThrow().policy();
        Outcome noted = outcome;
        Optional<PriceRange> prices = item.observedPrices();
        if (prices.isPresent() && !prices.get().contains(policy.price())) {
            noted = noted.noting(ofPrice(policy.price(), prices.get()));
        }
        double mostSeen = item.observedMaxStock().orElse(Double.POSITIVE_INFINITY);
        return policy.orderLevel() > mostSeen * (1 + ROUNDING)
                ? noted.noting(ofStock(policy.orderLevel(), mostSeen))
                : noted;
    }

    private static Notice ofPrice(double price, PriceRange seen) {
        boolean below = price < seen.lowest();
        return Notice.about(OutcomeCode.PRICE_EXTRAPOLATED, "price")
                .figure("price", price)
                .figure("seen", below ? seen.lowest() : seen.highest())
                .text("side", below ? "below the lowest" : "above the highest")
                .remedy("max_price_change", "10%")
                .saying("The price is {side} one seen, {seen}, so its demand is an extrapolation.");
    }

    private static Notice ofStock(double orderLevel, double mostSeen) {
        return Notice.about(OutcomeCode.STOCK_EXTRAPOLATED, "order_level")
                .figure("order_level", orderLevel)
                .figure("seen", mostSeen)
                .remedy("max_stock", Numerals.roundedDown(mostSeen))
                .saying(
                        "The order level, {order_level}, is above the most stock seen, {seen}, so its demand is an extrapolation.");
    }
}
