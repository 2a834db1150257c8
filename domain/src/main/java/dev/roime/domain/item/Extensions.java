package dev.roime.domain.item;

import dev.roime.domain.demand.RandomDemand;
import org.jspecify.annotations.Nullable;

/**
 * What an item has beyond the model of Pando et al. (2021). The closed forms apply only where this equals {@link #NONE},
 * so a component added here sends its items to a general solver with no further change.
 */
record Extensions(
        double holdingExponent,
        double decayRate,
        Discounts discounts,
        @Nullable RandomDemand randomDemand) {
    static final Extensions NONE = new Extensions(1, 0, Discounts.none(), null);

    Extensions withHoldingExponent(double exponent) {
        return exponent == holdingExponent ? this : new Extensions(exponent, decayRate, discounts, randomDemand);
    }

    Extensions withDecayRate(double share) {
        return share == decayRate ? this : new Extensions(holdingExponent, share, discounts, randomDemand);
    }

    Extensions withDiscounts(Discounts other) {
        return new Extensions(
                holdingExponent, decayRate, other.tiers().isEmpty() ? Discounts.none() : other, randomDemand);
    }

    Extensions withRandomDemand(@Nullable RandomDemand random) {
        return new Extensions(holdingExponent, decayRate, discounts, random);
    }
}
