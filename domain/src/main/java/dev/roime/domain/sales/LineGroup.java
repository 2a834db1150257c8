package dev.roime.domain.sales;

import dev.roime.domain.item.Period;

/** An item's lines of one period at about one price and size. The steps of the cleaning change it in place. */
final class LineGroup {
    /** A price this much below the regular one is a promotion, and not rounding or a small correction. */
    static final double PROMOTION_DEPTH = 0.04;

    final int time;
    final int lines;
    final int position;

    /** In all. Below 0 for refunds, and NaN if not known. */
    double units;

    /** The units of one line as it was written, without their sign. */
    double size;

    /** A unit's, before the discount. NaN if not known. */
    double price;

    /** Taken off a unit's price. */
    double discount;

    /** What the regular price is above {@link #price}. */
    double markdown;

    /** The share of lines that the source marks as promoted. */
    double flagged;

    double unitCost;
    double stock;
    double linesWithStock;
    double unusualUnits;
    double exposure;
    double stockOuts;
    double[] controls = {};

    LineGroup(int time, int lines, int position) {
        this.time = time;
        this.lines = lines;
        this.position = position;
    }

    boolean hasPrice() {
        return price > 0;
    }

    double paid() {
        return price - discount;
    }

    /** The price without discount and markdown, as far as the lines themselves show it. */
    double listed() {
        return price + markdown;
    }

    boolean isReduced() {
        return paid() < (1 - PROMOTION_DEPTH) * listed();
    }

    /** The share of lines that were promoted, by their flag or by their price. */
    double promotion() {
        return flagged > 0 ? flagged : isReduced() ? 1 : 0;
    }

    /** Where to look for the group's first line, such as "2025-03-31 (line 22)". */
    String place(SalesSchema schema) {
        boolean summed = schema.sumsLinesByDate() && schema.period().orElseThrow() != Period.DAY;
        return (summed ? "the " + schema.period().orElseThrow().key() + " of " : "")
                + schema.describe(time)
                + (position > 0 ? " (line " + position + ")" : "");
    }
}
