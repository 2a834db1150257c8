package dev.roime.application.sales;

import dev.roime.domain.sales.ItemSums;

/**
 * An item's sums, which must not be changed any more, and what its lines call it.
 *
 * @param name empty if the lines give none
 * @param group likewise
 */
public record ItemSales(ItemKey key, String name, String group, ItemSums sums) {}
