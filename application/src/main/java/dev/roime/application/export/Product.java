package dev.roime.application.export;

import dev.roime.domain.notice.Notice;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that a system sells, as its product export describes it. Missing text is the empty string. Immutable. */
public final class Product {
    private final int row;
    private final String sku;
    private final String name;
    private final String key;
    private final String priceGroup;
    private final String unit;
    private final @Nullable BigDecimal price;
    private final @Nullable Notice caution;

    private Product(Builder builder) {
        row = builder.row;
        sku = builder.sku;
        name = builder.name;
        key = builder.key;
        priceGroup = builder.priceGroup.isEmpty() ? builder.key : builder.priceGroup;
        unit = builder.unit;
        price = builder.price;
        caution = builder.caution;
    }

    /** Starts the product in this row of the {@link ProductTable}. Its key is its SKU until another is set. */
    public static Builder inRow(int row, String sku) {
        return new Builder(row, sku);
    }

    public int row() {
        return row;
    }

    public String sku() {
        return sku;
    }

    /** What the system's order lines call it, by which a decision finds a product that has no SKU. */
    public String name() {
        return name;
    }

    /** What the importer finds its price by. Without one the price cannot be changed. */
    public String key() {
        return key;
    }

    /** The same for all products that have one price between them, as the variants of an ERP's template do. */
    public String priceGroup() {
        return priceGroup;
    }

    /** What its stock is kept in, such as "kg". */
    public String unit() {
        return unit;
    }

    /** Today's price. */
    public Optional<BigDecimal> price() {
        return Optional.ofNullable(price);
    }

    /** What to say if its price is changed. */
    public Optional<Notice> caution() {
        return Optional.ofNullable(caution);
    }

    /** Collects a product's parts. */
    public static final class Builder {
        private final int row;
        private final String sku;
        private String name = "";
        private String key;
        private String priceGroup = "";
        private String unit = "";
        private @Nullable BigDecimal price;
        private @Nullable Notice caution;

        private Builder(int row, String sku) {
            this.row = row;
            this.sku = sku;
            key = sku;
        }

        public Builder name(String text) {
            name = text;
            return this;
        }

        public Builder key(String text) {
            key = text;
            return this;
        }

        public Builder priceGroup(String text) {
            priceGroup = text;
            return this;
        }

        public Builder unit(String text) {
            unit = text;
            return this;
        }

        public Builder price(BigDecimal today) {
            price = today;
            return this;
        }

        public Builder caution(Notice notice) {
            caution = notice;
            return this;
        }

        public Product build() {
            return new Product(this);
        }
    }
}
