package dev.roime.domain.internal.flow;

import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import java.util.ArrayList;
import java.util.List;

/** The region that limits leave to an item. */
public final class Regions {
    private Regions() {}

    public static Region of(Item item) {
        return of(item, item.limits());
    }

    /** The region under all of the item's limits but one. */
    public static Region without(Item item, Limit limit) {
        List<Limit> others = new ArrayList<>(item.limits());
        others.remove(limit);
        return of(item, others);
    }

    /** The region under these limits in place of the item's own. */
    public static Region of(Item item, List<Limit> limits) {
        return Region.of(limits, item.unitCost(), item.taxRate());
    }
}
