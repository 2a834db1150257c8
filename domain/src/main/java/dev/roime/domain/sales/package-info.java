/**
 * From order lines to periods, in two stages. {@link dev.roime.domain.sales.ItemSums} and
 * {@link dev.roime.domain.sales.TradingCalendar} take lines in any order, and merge.
 * {@link dev.roime.domain.sales.SalesCleaning} then makes each item's history from them.
 */
@NullMarked
package dev.roime.domain.sales;

import org.jspecify.annotations.NullMarked;
