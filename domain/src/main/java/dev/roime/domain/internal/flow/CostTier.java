package dev.roime.domain.internal.flow;

import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Discounts;
import dev.roime.domain.item.Item;
import java.util.ArrayList;
import java.util.List;

/**
 * The lots from {@code minLot} to {@code maxLot}, which cost {@code surcharge + unitCost·q} to buy. Both kinds of
 * discount are a list of these: an incremental tier's surcharge is what its first units cost beyond its own unit cost.
 */
public record CostTier(double minLot, double maxLot, double unitCost, double surcharge) {
    public static List<CostTier> of(Item item) {
        List<CostTier> tiers = new ArrayList<>();
        boolean incremental = item.discounts().kind() == Discounts.Kind.INCREMENTAL;
        double from = 0;
        double cost = item.unitCost();
        double surcharge = 0;
        for (Discounts.Tier next : item.discounts().tiers()) {
            tiers.add(new CostTier(from, next.lotSize(), cost, surcharge));
            surcharge += incremental ? (cost - next.unitCost()) * next.lotSize() : 0;
            from = next.lotSize();
            cost = next.unitCost();
        }
        tiers.add(new CostTier(from, Double.POSITIVE_INFINITY, cost, surcharge));
        return tiers;
    }

    /** The average cost of a unit in a lot of this size. A lot within rounding of a tier gets that tier's cost. */
    public static double averageCost(Item item, double lot) {
        if (item.discounts().tiers().isEmpty()) {
            return item.unitCost();
        }
        double average = item.unitCost();
        for (CostTier tier : of(item)) {
            average = lot >= tier.minLot * (1 - Region.ROUNDING) ? tier.averageCost(lot) : average;
        }
        return average;
    }

    public double averageCost(double lot) {
        return unitCost + surcharge / lot;
    }
}
