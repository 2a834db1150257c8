package dev.roime.domain.fit;

import dev.roime.domain.internal.Require;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One item's history, ready for a fit: its periods from its launch on, in order of time and each once, and what is known
 * of the item as a whole. A period that is unknown has no row. Immutable.
 */
public final class ItemHistory {
    private final String sku;
    private final SalesSeries series;
    private final String product;
    private final String store;
    private final String group;
    private final Cadence cadence;
    private final double openShare;
    private final OptionalDouble currentPrice;
    private final OptionalDouble unitCost;
    private final boolean discontinued;
    private final Optional<LineSizes> lineSizes;
    private final List<Notice> notices;

    /**
     * The sizes of an item's order lines, without the one-off orders.
     *
     * @param meanSquare over {@code mean}, it is the variance of a period's units over their mean, if lines come at random
     */
    public record LineSizes(double mean, double meanSquare) {}

    private ItemHistory(Builder builder) {
        sku = builder.sku;
        series = builder.series;
        product = builder.product;
        store = builder.store;
        group = builder.group;
        cadence = builder.cadence.orElseGet(() -> Cadence.of(series.timeline(), distinctTimes(series)));
        openShare = builder.openShare;
        currentPrice = builder.currentPrice.isPresent() ? builder.currentPrice : latest(series::regularPrice);
        unitCost = builder.unitCost.isPresent() ? builder.unitCost : latest(series::unitCost);
        discontinued = builder.discontinued;
        lineSizes = builder.lineSizes;
        notices = builder.notices;
    }

    /** What is not set is taken from the series, as it stands. */
    public static Builder builder(String sku, SalesSeries series) {
        return new Builder(sku, series);
    }

    /** The name in results, such as {@code 7/Leeds} for a product in a store. */
    public String sku() {
        return sku;
    }

    public SalesSeries series() {
        return series;
    }

    /** What the same goods are called in every store, and in the product list. */
    public String product() {
        return product;
    }

    /** Empty where stores are not told apart. */
    public String store() {
        return store;
    }

    /** The category, or the empty string. */
    public String group() {
        return group;
    }

    public Cadence cadence() {
        return cadence;
    }

    /**
     * The share of the calendar's periods in which the shop trades: 5/7 for daily rows without weekends. Demand per row
     * times this is demand per period of the calendar, and likewise its variance.
     */
    public double openShare() {
        return openShare;
    }

    /** Today's regular price. */
    public OptionalDouble currentPrice() {
        return currentPrice;
    }

    /** Today's cost. */
    public OptionalDouble unitCost() {
        return unitCost;
    }

    /** Whether the item has stopped selling. Its series then ends with its last sale. */
    public boolean discontinued() {
        return discontinued;
    }

    /** Known where the history was made from order lines. */
    public Optional<LineSizes> lineSizes() {
        return lineSizes;
    }

    /** What was mended, set aside or doubted. */
    public List<Notice> notices() {
        return notices;
    }

    /** Whether the goods are counted, not weighed. */
    public boolean sellsWholeUnits() {
        return known(series::units).allMatch(units -> units == Math.rint(units));
    }

    /** The most stock that any period had, if that is above 0. */
    public OptionalDouble highestStock() {
        return known(series::stock).filter(stock -> stock > 0).max();
    }

    /** Whether stock mostly falls by a period's own sales, as a closing stock does. */
    public boolean stockLooksClosing() {
        return new Sample(this, StockTiming.OPENING).stockLooksClosing();
    }

    private DoubleStream known(IntToDoubleFunction valueOfRow) {
        return IntStream.range(0, series.size()).mapToDouble(valueOfRow).filter(value -> !Double.isNaN(value));
    }

    private OptionalDouble latest(IntToDoubleFunction valueOfRow) {
        return IntStream.range(0, series.size())
                .filter(row -> valueOfRow.applyAsDouble(row) > 0)
                .reduce((a, b) -> series.time(b) >= series.time(a) ? b : a)
                .stream()
                .mapToDouble(valueOfRow)
                .findFirst();
    }

    private static int[] distinctTimes(SalesSeries series) {
        return IntStream.range(0, series.size())
                .map(series::time)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Collects the facts. */
    public static final class Builder {
        private final String sku;
        private final SalesSeries series;
        private String product;
        private String store = "";
        private String group = "";
        private Optional<Cadence> cadence = Optional.empty();
        private double openShare = 1;
        private OptionalDouble currentPrice = OptionalDouble.empty();
        private OptionalDouble unitCost = OptionalDouble.empty();
        private boolean discontinued;
        private Optional<LineSizes> lineSizes = Optional.empty();
        private List<Notice> notices = List.of();

        private Builder(String sku, SalesSeries series) {
            this.sku = Objects.requireNonNull(sku, "sku");
            this.series = Objects.requireNonNull(series, "series");
            product = sku;
        }

        public Builder product(String product) {
            this.product = Objects.requireNonNull(product, "product");
            return this;
        }

        public Builder store(String store) {
            this.store = Objects.requireNonNull(store, "store");
            return this;
        }

        public Builder group(String group) {
            this.group = Objects.requireNonNull(group, "group");
            return this;
        }

        public Builder cadence(Cadence cadence) {
            this.cadence = Optional.of(cadence);
            return this;
        }

        public Builder openShare(double share) {
            openShare = Require.that(
                    share > 0 && share <= 1, "open_share", share, "above 0 and at most 1", "Use 1 for every day.");
            return this;
        }

        public Builder currentPrice(double price) {
            currentPrice = OptionalDouble.of(Require.positive("current_price", price, "Leave it out if unknown."));
            return this;
        }

        public Builder unitCost(double cost) {
            unitCost = OptionalDouble.of(Require.positive("unit_cost", cost, "Leave it out if unknown."));
            return this;
        }

        public Builder discontinued(boolean discontinued) {
            this.discontinued = discontinued;
            return this;
        }

        public Builder lineSizes(LineSizes sizes) {
            lineSizes = Optional.of(sizes);
            return this;
        }

        public Builder notices(List<Notice> notices) {
            this.notices = List.copyOf(notices);
            return this;
        }

        public ItemHistory build() {
            return new ItemHistory(this);
        }
    }
}
