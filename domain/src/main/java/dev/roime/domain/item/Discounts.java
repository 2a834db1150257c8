package dev.roime.domain.item;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.internal.text.Numerals;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Unit costs that fall with the size of the lot.
 *
 * @param tiers by rising lot size, in whatever order they were given
 */
public record Discounts(Kind kind, List<Tier> tiers) {
    public static final int MAX_TIERS = 50;
    private static final Discounts NONE = new Discounts(Kind.ALL_UNITS, List.of());

    /** Which units of a lot get a tier's cost. */
    public enum Kind {
        /** Every unit, once the lot reaches the tier. */
        ALL_UNITS,
        /** Only the units beyond the tier's lot size. */
        INCREMENTAL
    }

    /** From this lot size, this unit cost. */
    public record Tier(double lotSize, double unitCost) {
        public Tier {
            if (!(lotSize > 0 && unitCost > 0 && Double.isFinite(lotSize + unitCost))) {
                throw refusal(lotSize, unitCost, "its lot size and its cost must both be above 0.");
            }
        }
    }

    public Discounts {
        Objects.requireNonNull(kind, "kind");
        if (tiers.size() > MAX_TIERS) {
            throw new InvalidValueException(
                    "discounts", "has " + tiers.size() + " tiers, but the limit is " + MAX_TIERS + ". Merge some.");
        }
        tiers = tiers.stream().sorted(Comparator.comparingDouble(Tier::lotSize)).toList();
        for (int i = 1; i < tiers.size(); i++) {
            Tier tier = tiers.get(i);
            if (tier.lotSize() == tiers.get(i - 1).lotSize()) {
                throw refusal(tier.lotSize(), tier.unitCost(), "that lot size has another cost too. Keep one of them.");
            }
            requireNoDearer(tier, tiers.get(i - 1).unitCost());
        }
    }

    public static Discounts none() {
        return NONE;
    }

    public static Discounts allUnits(Tier... tiers) {
        return new Discounts(Kind.ALL_UNITS, List.of(tiers));
    }

    public static Discounts incremental(Tier... tiers) {
        return new Discounts(Kind.INCREMENTAL, List.of(tiers));
    }

    void requireBelow(double unitCost) {
        if (!tiers.isEmpty()) {
            requireNoDearer(tiers.get(0), unitCost);
        }
    }

    private static void requireNoDearer(Tier tier, double costBefore) {
        if (tier.unitCost() > costBefore) {
            throw refusal(
                    tier.lotSize(),
                    tier.unitCost(),
                    "it must not be dearer than the " + Numerals.exact(costBefore)
                            + " of a smaller lot. Write each tier as lot size:cost of one unit.");
        }
    }

    private static InvalidValueException refusal(double lotSize, double unitCost, String rule) {
        return new InvalidValueException(
                "discounts",
                "has the tier " + Numerals.exact(lotSize) + ":" + Numerals.exact(unitCost) + ", but " + rule);
    }
}
