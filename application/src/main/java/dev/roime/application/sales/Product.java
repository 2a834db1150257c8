package dev.roime.application.sales;

import dev.roime.application.catalog.ItemDefaults;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.fit.Cadence;
import dev.roime.domain.item.Period;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** A row of a shop's product list. Immutable. */
public final class Product {
    private final ItemDescription fields;
    private final ItemDescription dailyFields;
    private final OptionalDouble stockOnHand;
    private final boolean withdrawn;

    private Product(Builder builder) {
        fields = builder.fields;
        dailyFields = builder.dailyFields;
        stockOnHand = builder.stockOnHand;
        withdrawn = builder.withdrawn;
    }

    /**
     * Starts a product.
     *
     * @param fields its SKU or its name, and any others, with the list price as {@code current_price}. Rates and times
     *     are taken to be per period of the history
     */
    public static Builder builder(ItemDescription fields) {
        return new Builder(fields);
    }

    public ItemDescription fields() {
        return fields;
    }

    /** Rates per day and times in days, which are converted to the period of the history. */
    public ItemDescription dailyFields() {
        return dailyFields;
    }

    /** Today's stock. */
    public OptionalDouble stockOnHand() {
        return stockOnHand;
    }

    /** Whether the shop has taken it off sale. */
    public boolean withdrawn() {
        return withdrawn;
    }

    /** All fields, for a history with this cadence. If its periods have no known length, the daily ones are left out. */
    ItemDescription fieldsPer(Cadence cadence) {
        double days = cadence.period().map(period -> period.in(Period.DAY)).orElse(cadence.step());
        return cadence.period().isPresent() || days > 1 ? new ItemDefaults(fields, dailyFields).per(days) : fields;
    }

    /** This product with the stock of the same goods in another store added. */
    Product withStockOf(Product other) {
        Builder both = builder(fields).dailyFields(dailyFields).withdrawn(withdrawn);
        DoubleStream.concat(stockOnHand.stream(), other.stockOnHand.stream())
                .reduce(Double::sum)
                .ifPresent(both::stockOnHand);
        return both.build();
    }

    String text(ItemField field) {
        return fields.text(field).orElse("");
    }

    /** What a notice calls it. */
    String label() {
        return fields.sku().isEmpty() ? text(ItemField.NAME) : fields.sku();
    }

    /** Collects a product's facts. */
    public static final class Builder {
        private final ItemDescription fields;
        private ItemDescription dailyFields = ItemDescription.empty();
        private OptionalDouble stockOnHand = OptionalDouble.empty();
        private boolean withdrawn;

        private Builder(ItemDescription fields) {
            this.fields = Objects.requireNonNull(fields, "fields");
        }

        /** Numbers only: rates per day, and times in days. */
        public Builder dailyFields(ItemDescription daily) {
            if (daily.fields().stream().anyMatch(field -> field.kind() == ItemField.Kind.TEXT)) {
                throw new InvalidValueException("daily_fields", "hold text, but must be numbers.");
            }
            dailyFields = daily;
            return this;
        }

        public Builder stockOnHand(double units) {
            stockOnHand = Double.isFinite(units) ? OptionalDouble.of(units) : OptionalDouble.empty();
            return this;
        }

        public Builder withdrawn(boolean withdrawn) {
            this.withdrawn = withdrawn;
            return this;
        }

        public Product build() {
            return new Product(this);
        }
    }
}
