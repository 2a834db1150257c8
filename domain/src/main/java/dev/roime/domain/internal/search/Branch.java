package dev.roime.domain.internal.search;

import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.policy.Policy;

/**
 * A part of one cost tier at which a search ended.
 *
 * @param cuts the bounds that the search set, without those of the limits
 * @param near the best policy in it, where the lot may take any value
 * @param pins the bounds and ceilings of the limits that hold that policy, as in a {@link Probe}
 */
record Branch(CostTier tier, Box cuts, Policy near, int pins) {
    /** The branch whose best policy within {@code allowed} is this probe. */
    static Branch of(CostTier tier, Box cuts, Box allowed, Probe bound) {
        int ofCuts = (cuts.minPrice() >= allowed.minPrice() ? Probe.pin(Axis.PRICE, false) : 0)
                | (cuts.maxPrice() <= allowed.maxPrice() ? Probe.pin(Axis.PRICE, true) : 0)
                | (cuts.minLot() >= allowed.minLot() ? Probe.pin(Axis.LOT, false) : 0)
                | (cuts.maxLot() <= allowed.maxLot() ? Probe.pin(Axis.LOT, true) : 0);
        return new Branch(tier, cuts, bound.trial().policy(), bound.pins() & ~ofCuts);
    }

    /** The branch of a tier in which the limits allow no lot. */
    static Branch empty(CostTier tier, Box cuts, Policy near) {
        return new Branch(tier, cuts, near, Probe.pin(Axis.LOT, false) | Probe.pin(Axis.LOT, true));
    }

    /** Whether the limit that has this region bounds something that holds the branch. If not, it costs it nothing. */
    boolean mayBeHeldBy(Region own) {
        int noRoom = Probe.pin(Axis.LOT, true);
        int bounded = (own.minPrice() > 0 ? Probe.pin(Axis.PRICE, false) : 0)
                | (own.capsPrice() ? Probe.pin(Axis.PRICE, true) : 0)
                | (own.minLot() > 0 ? Probe.pin(Axis.LOT, false) : 0)
                | (own.minReorderPoint() > 0 ? Probe.pin(Axis.REORDER_POINT, false) | noRoom : 0)
                | (Double.isFinite(own.maxOrderLevel()) ? Probe.pin(Axis.REORDER_POINT, true) | noRoom : 0)
                | (Double.isFinite(own.maxCycleTime()) ? Probe.CYCLE_CEILING : 0)
                | (Double.isFinite(own.maxExpenseRate()) ? Probe.EXPENSE_CEILING : 0);
        return (pins & bounded) != 0;
    }
}
