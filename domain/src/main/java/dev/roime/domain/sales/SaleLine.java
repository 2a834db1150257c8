package dev.roime.domain.sales;

import dev.roime.domain.internal.Require;

/** The figures of an order line, or of a row that sums a period. NaN stands for a value that is not known. Immutable. */
public final class SaleLine {
    private static final double[] NO_CONTROLS = {};

    final int time;
    final double units;
    final double price;
    final double discount;
    final double regularPrice;
    final double promotion;
    final double stock;
    final double unitCost;
    final double unusualUnits;
    final double exposure;
    final boolean stockOut;
    final double[] controls;
    final int position;

    private SaleLine(Builder builder) {
        time = builder.time;
        units = finiteIfKnown("units", builder.units);
        double off = Double.isNaN(builder.discount) ? 0 : Math.abs(finiteIfKnown("discount", builder.discount));
        double revenue = Math.abs(finiteIfKnown("revenue", builder.revenue));
        double rate = builder.discountRate > 0 ? builder.discountRate : 0;
        Require.that(rate <= 1, "discount_rate", rate, "at most 100%", "Give an amount as discount.");
        if (!Double.isNaN(builder.price) || units == 0) {
            price = finiteIfKnown("price", units < 0 ? Math.abs(builder.price) : builder.price);
        } else {
            // A line that was given away shows no price.
            double gross = !builder.revenueIsNet ? revenue : rate == 1 ? Double.NaN : (revenue + off) / (1 - rate);
            price = gross / Math.abs(units);
        }
        double value = price * Math.abs(units);
        discount = value > 0 ? Math.min(value, off + rate * value) : 0;
        regularPrice = finiteIfKnown("regular_price", builder.regularPrice);
        promotion = builder.promotion > 0 ? Math.min(1, builder.promotion) : 0;
        stock = finiteIfKnown("stock", builder.stock);
        unitCost = finiteIfKnown("unit_cost", builder.unitCost);
        unusualUnits = Double.isNaN(builder.unusualUnits)
                ? 0
                : Require.notNegative("unusual_units", builder.unusualUnits, "Use 0 for none.");
        exposure = Double.isNaN(builder.exposure)
                ? 1
                : Require.notNegative("exposure", builder.exposure, "Use 1 for a usual period.");
        stockOut = builder.stockOut;
        controls = builder.controls;
        position = builder.position;
    }

    /**
     * Starts a line.
     *
     * @param time as the schema's timeline counts it. Where there is none, the line's place among its item's lines
     * @param units below 0 for a refund
     */
    public static Builder builder(int time, double units) {
        return new Builder(time, units);
    }

    private static double finiteIfKnown(String name, double value) {
        return Double.isNaN(value) ? value : Require.that(true, name, value, "a number", "Leave it empty if unknown.");
    }

    /** Collects the figures, all of which may be left out or NaN. */
    public static final class Builder {
        private final int time;
        private final double units;
        private double price = Double.NaN;
        private double revenue = Double.NaN;
        private boolean revenueIsNet;
        private double discount;
        private double discountRate;
        private double regularPrice = Double.NaN;
        private double promotion;
        private double stock = Double.NaN;
        private double unitCost = Double.NaN;
        private double unusualUnits;
        private double exposure = 1;
        private boolean stockOut;
        private double[] controls = NO_CONTROLS;
        private int position;

        private Builder(int time, double units) {
            this.time = time;
            this.units = units;
        }

        /** The unit price before the line's discount. */
        public Builder price(double price) {
            this.price = price;
            return this;
        }

        /** The line's amount before its discount. It gives the price where there is none. */
        public Builder grossRevenue(double amount) {
            revenue = amount;
            revenueIsNet = false;
            return this;
        }

        /** The line's amount after its {@link #discount}. It gives the price where there is none. */
        public Builder netRevenue(double amount) {
            revenue = amount;
            revenueIsNet = true;
            return this;
        }

        /** The amount taken off the whole line, with either sign. */
        public Builder discount(double amount) {
            discount = amount;
            return this;
        }

        /** The share taken off the price. */
        public Builder discountRate(double share) {
            discountRate = share;
            return this;
        }

        /** The price that the line's own is compared with, as in "was 12". */
        public Builder regularPrice(double price) {
            regularPrice = price;
            return this;
        }

        /** 1 for a promoted line, or the promoted share of a period. */
        public Builder promotion(double share) {
            promotion = share;
            return this;
        }

        public Builder stock(double units) {
            stock = units;
            return this;
        }

        public Builder unitCost(double cost) {
            unitCost = cost;
            return this;
        }

        /** One-off sales that the source has already set aside. */
        public Builder unusualUnits(double units) {
            unusualUnits = units;
            return this;
        }

        /** The period's trading time over that of a usual period, where the source knows it. */
        public Builder exposure(double share) {
            exposure = share;
            return this;
        }

        public Builder stockOut(boolean ranOut) {
            stockOut = ranOut;
            return this;
        }

        /** A finite value for each of the schema's controls. */
        public Builder controls(double... values) {
            for (double value : values) {
                Require.that(true, "control", value, "a number", "Use 0 for none.");
            }
            controls = values.length == 0 ? NO_CONTROLS : values.clone();
            return this;
        }

        /** The line's number in its source, from 1, by which a notice names it. */
        public Builder position(long number) {
            position = (int) Math.min(number, Integer.MAX_VALUE);
            return this;
        }

        /** Refuses a figure that is infinite or out of its range, with an {@code InvalidValueException}. */
        public SaleLine build() {
            return new SaleLine(this);
        }
    }
}
