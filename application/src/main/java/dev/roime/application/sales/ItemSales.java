package dev.roime.application.sales;

import dev.roime.domain.sales.DateSpan;
import dev.roime.domain.sales.ItemSums;
import java.util.Optional;

/**
 * An item's sums, which must not be changed any more, and what its lines call it.
 *
 * @param name empty if the lines give none
 * @param group likewise
 */
public record ItemSales(ItemKey key, String name, String group, ItemSums sums) {
    /** Its sales before a time, if it had any. */
    Optional<ItemSales> before(int time) {
        return with(sums.before(time));
    }

    Optional<ItemSales> within(DateSpan span) {
        return with(sums.within(span));
    }

    private Optional<ItemSales> with(ItemSums some) {
        return some.lines() > 0 ? Optional.of(new ItemSales(key, name, group, some)) : Optional.empty();
    }

    /** Adds the same item's later lines to these sums. */
    ItemSales taking(ItemSales later) {
        sums.addAll(later.sums);
        return new ItemSales(key, name.isEmpty() ? later.name : name, group.isEmpty() ? later.group : group, sums);
    }
}
