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
    private static final int FIRST_CONTROL = 5;

    private final Timeline timeline;
    private final List<String> controls;
    private final int width;
    // One flat array, because a history has millions of rows and all are in memory at once.
    private final double[] values;

    private SalesSeries(Builder builder) {
        timeline = builder.timeline;
        controls = builder.controls;
        width = FIRST_CONTROL + controls.size();
        values = Arrays.copyOf(builder.values, builder.used);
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
        return values.length / width;
    }

    /** As the {@link #timeline} counts it; the row's own position where there is none. */
    public int time(int row) {
        return timeline == Timeline.NONE ? row : (int) values[row * width + TIME];
    }

    public double price(int row) {
        return values[row * width + PRICE];
    }

    public double units(int row) {
        return values[row * width + UNITS];
    }

    public double stock(int row) {
        return values[row * width + STOCK];
    }

    public double unitCost(int row) {
        return values[row * width + UNIT_COST];
    }

    /** The value of the control that has this position in {@link #controls}. */
    public double control(int row, int control) {
        return values[row * width + FIRST_CONTROL + Objects.checkIndex(control, controls.size())];
    }

    /** Collects rows. */
    public static final class Builder {
        private final Timeline timeline;
        private final List<String> controls;
        private double[] values = new double[0];
        private int used;

        private Builder(Timeline timeline, List<String> controls) {
            this.timeline = Objects.requireNonNull(timeline, "timeline");
            this.controls = List.copyOf(controls);
        }

        /** Adds a period. Every control needs a finite value; the other figures may be NaN. */
        public Builder add(int time, double price, double units, double stock, double unitCost, double... controls) {
            if (controls.length != this.controls.size()) {
                throw new IllegalArgumentException("A row needs a value for each of " + this.controls + ".");
            }
            int end = used + FIRST_CONTROL + controls.length;
            if (end > values.length) {
                values = Arrays.copyOf(values, end + used / 2);
            }
            values[used + TIME] = time;
            values[used + PRICE] = finiteIfKnown("price", price);
            values[used + UNITS] = finiteIfKnown("units", units);
            values[used + STOCK] = finiteIfKnown("stock", stock);
            values[used + UNIT_COST] = finiteIfKnown("unit_cost", unitCost);
            for (int i = 0; i < controls.length; i++) {
                values[used + FIRST_CONTROL + i] =
                        Require.that(true, this.controls.get(i), controls[i], "a number", "Use 0 for none.");
            }
            used = end;
            return this;
        }

        public SalesSeries build() {
            return new SalesSeries(this);
        }

        private static double finiteIfKnown(String name, double value) {
            return Double.isNaN(value)
                    ? value
                    : Require.that(true, name, value, "a number", "Use NaN if it is unknown.");
        }
    }
}
