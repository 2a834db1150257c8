package dev.roime.formats.internal.sales;

import dev.roime.application.RoimeException;
import dev.roime.application.sales.ItemKey;
import dev.roime.domain.sales.Adjustment;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Table;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the figures in the first rows of a sales file show of headings that shops use in more than one sense. */
final class AmountSurvey {
    /** Amounts this close are the same but for rounding. */
    private static final double SAME = 0.02;

    /** So many cases, and this share of them, show a rule. */
    private static final int FEWEST = 5;

    private static final double NEARLY_ALL = 0.9;

    /** A few gifts are discounted by their whole price, but nothing by more. */
    private static final double OFTEN = 0.1;

    private static final double WHOLE_IN_PERCENT = 100;

    private final Cells order;
    private final Cells status;
    private final Cells units;
    private final Cells price;
    private final Cells revenue;
    private final Cells discount;
    private final Cells cost;

    private final Proportion prices = new Proportion();
    private final Proportion costs = new Proportion();
    private final Set<Double> multiplesOfPrice = new HashSet<>();
    private int pricedRows;
    private int rowsInMoney;

    private int totalsAtPrice;
    private int totalsBelowPrice;
    private int otherTotals;
    private int discounts;
    private int discountsAboveValue;
    private double largestDiscount;
    private int laterLines;
    private int laterLinesWithSameTotal;
    private final Set<Double> repeatedTotals = new HashSet<>();
    private final Set<List<Object>> refundedSales = new HashSet<>();
    private final Set<List<Object>> refunds = new HashSet<>();
    private String latestOrder = "";
    private ItemKey firstItem = ItemKey.of("");
    private double firstTotal;
    private boolean undecided;

    AmountSurvey(Table table) {
        order = Cells.text(table, SalesColumns.ORDER);
        status = Cells.text(table, SalesColumns.STATUS);
        units = Cells.numbers(table, SalesColumns.UNITS);
        price = Cells.numbers(table, SalesColumns.PRICE);
        revenue = Cells.numbers(table, SalesColumns.REVENUE);
        discount = Cells.numbers(table, SalesColumns.DISCOUNT);
        cost = Cells.numbers(table, SalesColumns.UNIT_COST);
    }

    void add(ItemKey item, Rows rows, int row) {
        try {
            if (!undecided) {
                note(item, rows, row);
            }
        } catch (RoimeException unclearDecimalMark) {
            // The reader asks, if it needs that column.
            undecided = true;
        }
    }

    private void note(ItemKey item, Rows rows, int row) {
        String id = order.text(rows, row);
        double quantity = units.numberIfAny(rows, row);
        if (!id.isEmpty() && quantity < 0) {
            refunds.add(List.of(id, item));
        } else if (!id.isEmpty() && Adjustment.isPaidBack(status.text(rows, row))) {
            refundedSales.add(List.of(id, item));
        }
        if (quantity > 0 && !item.product().isEmpty()) {
            double itsPrice = price.numberIfAny(rows, row);
            double value = quantity * itsPrice;
            double total = revenue.numberIfAny(rows, row);
            compare(value, total, discount.numberIfAny(rows, row));
            follow(id, item, total);
            prices.add(item, quantity, itsPrice);
            costs.add(item, quantity, cost.numberIfAny(rows, row));
            noteMultiple(quantity / itsPrice);
        }
    }

    /** Whether most totals are price times units and some are less, so that the price is the one before discounts. */
    boolean totalsHideDiscounts() {
        return totalsBelowPrice >= FEWEST && totalsAtPrice > totalsBelowPrice + otherTotals;
    }

    /** Whether the discounts cannot be amounts, and can be percentages. */
    boolean discountsArePercentages() {
        return discountsAboveValue >= Math.max(FEWEST, OFTEN * discounts) && largestDiscount <= WHOLE_IN_PERCENT;
    }

    /** Whether an order's later lines repeat the total of its first, or lack one. A shop with a few prices does so by chance. */
    boolean totalsAreOfOrders() {
        return repeatedTotals.size() >= FEWEST && laterLinesWithSameTotal >= NEARLY_ALL * laterLines;
    }

    /** Whether a sale with a refunded status also has a line that takes it back. */
    boolean writesRefundsTwice() {
        return !Collections.disjoint(refundedSales, refunds);
    }

    boolean pricesAreTotals() {
        return prices.holds();
    }

    boolean costsAreTotals() {
        return costs.holds();
    }

    /** Whether what was taken for units is the price times a whole number. */
    boolean unitsAreMoney() {
        return multiplesOfPrice.size() >= 2 * FEWEST && rowsInMoney >= NEARLY_ALL * pricedRows;
    }

    private void noteMultiple(double times) {
        pricedRows += Double.isFinite(times) ? 1 : 0;
        if (Math.rint(times) >= 1 && Math.abs(times - Math.rint(times)) <= SAME) {
            rowsInMoney++;
            multiplesOfPrice.add(Math.rint(times));
        }
    }

    private void compare(double value, double total, double off) {
        if (value > 0 && total > 0) {
            double share = total / value;
            totalsAtPrice += Math.abs(share - 1) <= SAME ? 1 : 0;
            totalsBelowPrice += share < 1 - SAME ? 1 : 0;
            otherTotals += share > 1 + SAME ? 1 : 0;
        }
        if (value > 0 && off > 0) {
            discounts++;
            discountsAboveValue += off > (1 + SAME) * value ? 1 : 0;
            largestDiscount = Math.max(largestDiscount, off);
        }
    }

    private void follow(String id, ItemKey item, double total) {
        if (id.isEmpty() || !id.equals(latestOrder)) {
            latestOrder = id;
            firstItem = item;
            firstTotal = total;
        } else if (!item.equals(firstItem) && firstTotal > 0) {
            laterLines++;
            if (Double.isNaN(total) || total == firstTotal) {
                laterLinesWithSameTotal++;
                repeatedTotals.add(firstTotal);
            }
        }
    }

    /** Tells whether an amount grows with the units from one of an item's rows to the next. */
    private static final class Proportion {
        /** Units that differ by a smaller share than this cannot show it. */
        private static final double DIFFERENT = 0.2;

        /** The rest may be where the price changed. */
        private static final double MOST = 0.6;

        private record Row(double units, double amount) {}

        private final Map<ItemKey, Row> latest = new HashMap<>();
        private int pairs;
        private int proportional;

        void add(ItemKey item, double units, double amount) {
            Row before = amount > 0 ? latest.put(item, new Row(units, amount)) : null;
            if (before != null && Math.abs(units / before.units - 1) >= DIFFERENT) {
                pairs++;
                proportional += Math.abs(amount / units / (before.amount / before.units) - 1) <= SAME ? 1 : 0;
            }
        }

        boolean holds() {
            return proportional >= Math.max(2 * FEWEST, MOST * pairs);
        }
    }
}
