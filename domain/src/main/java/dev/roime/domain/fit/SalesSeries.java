package dev.roime.domain.fit;

import dev.roime.domain.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One item's sales, a row for each period, in any order. NaN stands for a value that is not known. Immutable. */
public final class SalesSeries {
    private static final int TIME = 0;
    private static final int PRICE = 1;
    private static final int UNITS = 2;
    private static final int STOCK = 3;
    private static final int UNIT_COST = 4;
    private static final int UNUSUAL_UNITS = 5;
    private static final int REGULAR_PRICE = 6;
    private static final int PROMOTION = 7;
    private static final int EXPOSURE = 8;
    private static final int STOCK_OUT = 9;
    private static final int FIRST_CONTROL = 10;

    private final Timeline timeline;
    private final List<String> controls;
    private final int size;
    // A column that never varies holds its one value, because a history has millions of rows in memory at once.
    private final double[][] columns;

    private SalesSeries(Builder builder) {
        timeline = builder.timeline;
        controls = builder.controls;
        size = builder.size;
        columns = new double[builder.width][];
        Arrays.setAll(columns, builder::column);
    }

    /**
     * Starts a series.
     *
     * @param controls the names of other things that move sales, such as a promotion
     */
    public static Builder builder(Timeline timeline, List<String> controls) {
        return new Builder(timeline, controls);
    }

    public Timeline timeline() {
        return timeline;
    }

    public List<String> controls() {
        return controls;
    }

    public int size() {
        return size;
    }

    /** As the {@link #timeline} counts it; the row's own position where there is none. */
    public int time(int row) {
        return timeline == Timeline.NONE ? row : (int) value(row, TIME);
    }

    /** What a unit was sold for. In a period without sales, what it was offered for. */
    public double price(int row) {
        return value(row, PRICE);
    }

    /** Net of refunds, and without the {@link #unusualUnits}. */
    public double units(int row) {
        return value(row, UNITS);
    }

    public double stock(int row) {
        return value(row, STOCK);
    }

    public double unitCost(int row) {
        return value(row, UNIT_COST);
    }

    /** One-off sales, which are no part of the usual demand. */
    public double unusualUnits(int row) {
        return value(row, UNUSUAL_UNITS);
    }

    /** The price without promotions and discounts. */
    public double regularPrice(int row) {
        double regular = value(row, REGULAR_PRICE);
        return Double.isNaN(regular) ? price(row) : regular;
    }

    /** The share of the period's sales that were promoted, from 0 to 1. */
    public double promotion(int row) {
        return value(row, PROMOTION);
    }

    /**
     * The period's trading time over that of a usual period, to which its expected units are proportional. It is 0 for
     * an unfinished period of unknown length.
     */
    public double exposure(int row) {
        return value(row, EXPOSURE);
    }

    /** Whether the source says that the item ran out. A {@link #stock} of 0 may show the same without this mark. */
    public boolean stockOut(int row) {
        return value(row, STOCK_OUT) > 0;
    }

    /** Whether the row has a price, units and a known length, and no {@link #stockOut} mark. */
    public boolean showsDemand(int row) {
        return price(row) > 0 && units(row) >= 0 && exposure(row) > 0 && !stockOut(row);
    }

    /** The value of the control that has this position in {@link #controls}. */
    public double control(int row, int control) {
        return value(row, FIRST_CONTROL + Objects.checkIndex(control, controls.size()));
    }

    private double value(int row, int column) {
        double[] values = columns[column];
        Objects.checkIndex(row, size);
        return values[values.length == 1 ? 0 : row];
    }

    /** Collects rows. The methods after {@link #add} say more about the row that was added last. */
    public static final class Builder {
        private final Timeline timeline;
        private final List<String> controls;
        private final int width;
        private double[] values = new double[0];
        private int size;

        private Builder(Timeline timeline, List<String> controls) {
            this.timeline = Objects.requireNonNull(timeline, "timeline");
            this.controls = List.copyOf(controls);
            width = FIRST_CONTROL + controls.size();
        }

        /** Adds a usual period. Every control needs a finite value; the other figures may be NaN. */
        public Builder add(int time, double price, double units, double stock, double unitCost, double... controls) {
            if (controls.length != this.controls.size()) {
                throw new IllegalArgumentException("A row needs a value for each of " + this.controls + ".");
            }
            int start = size * width;
            if (start + width > values.length) {
                values = Arrays.copyOf(values, start + width + start / 2);
            }
            values[start + TIME] = time;
            values[start + PRICE] = finiteIfKnown("price", price);
            values[start + UNITS] = finiteIfKnown("units", units);
            values[start + STOCK] = finiteIfKnown("stock", stock);
            values[start + UNIT_COST] = finiteIfKnown("unit_cost", unitCost);
            values[start + REGULAR_PRICE] = Double.NaN;
            values[start + EXPOSURE] = 1;
            for (int i = 0; i < controls.length; i++) {
                values[start + FIRST_CONTROL + i] =
                        Require.that(true, this.controls.get(i), controls[i], "a number", "Use 0 for none.");
            }
            size++;
            return this;
        }

        public Builder unusualUnits(double units) {
            return setLast(UNUSUAL_UNITS, Require.notNegative("unusual_units", units, "Use 0 for none."));
        }

        /** NaN means the price that was paid. */
        public Builder regularPrice(double price) {
            boolean same = size > 0 && price == values[(size - 1) * width + PRICE];
            return setLast(REGULAR_PRICE, same ? Double.NaN : finiteIfKnown("regular_price", price));
        }

        public Builder promotion(double share) {
            return setLast(
                    PROMOTION,
                    Require.that(share >= 0 && share <= 1, "promotion", share, "from 0 to 1", "Use 0 for none."));
        }

        public Builder exposure(double share) {
            return setLast(EXPOSURE, Require.notNegative("exposure", share, "Use 1 for a usual period."));
        }

        public Builder stockOut(boolean ranOut) {
            return setLast(STOCK_OUT, ranOut ? 1 : 0);
        }

        public SalesSeries build() {
            return new SalesSeries(this);
        }

        private Builder setLast(int column, double value) {
            if (size == 0) {
                throw new IllegalStateException("Add a row first.");
            }
            values[(size - 1) * width + column] = value;
            return this;
        }

        private double[] column(int index) {
            double[] column = new double[size];
            boolean varies = false;
            for (int row = 0; row < size; row++) {
                column[row] = values[row * width + index];
                varies |= Double.compare(column[row], column[0]) != 0;
            }
            return varies ? column : Arrays.copyOf(column, 1);
        }

        private static double finiteIfKnown(String name, double value) {
            return Double.isNaN(value)
                    ? value
                    : Require.that(true, name, value, "a number", "Use NaN if it is unknown.");
        }
    }
}
