package dev.roime.domain.sales;

import java.util.Objects;
import java.util.OptionalDouble;

/** What is known of an item beside its sales: what it is called, and what the product list says of it today. Immutable. */
public final class ItemFacts {
    final String sku;
    final String product;
    final String store;
    final String group;
    final OptionalDouble listPrice;
    final OptionalDouble unitCost;
    final OptionalDouble stockOnHand;
    final boolean mustStock;
    final boolean withdrawn;

    private ItemFacts(Builder builder) {
        sku = builder.sku;
        product = builder.product;
        store = builder.store;
        group = builder.group;
        listPrice = builder.listPrice;
        unitCost = builder.unitCost;
        stockOnHand = builder.stockOnHand;
        mustStock = builder.mustStock;
        withdrawn = builder.withdrawn;
    }

    public static Builder builder(String sku) {
        return new Builder(sku);
    }

    /** Collects the facts. A price or a cost that is not above 0 is taken as unknown. */
    public static final class Builder {
        private final String sku;
        private String product;
        private String store = "";
        private String group = "";
        private OptionalDouble listPrice = OptionalDouble.empty();
        private OptionalDouble unitCost = OptionalDouble.empty();
        private OptionalDouble stockOnHand = OptionalDouble.empty();
        private boolean mustStock;
        private boolean withdrawn;

        private Builder(String sku) {
            this.sku = Objects.requireNonNull(sku, "sku");
            product = sku;
        }

        /** The goods' name in every store, and this item's store. */
        public Builder productInStore(String product, String store) {
            this.product = Objects.requireNonNull(product, "product");
            this.store = Objects.requireNonNull(store, "store");
            return this;
        }

        public Builder group(String group) {
            this.group = Objects.requireNonNull(group, "group");
            return this;
        }

        public Builder listPrice(double price) {
            listPrice = ifPositive(price);
            return this;
        }

        public Builder unitCost(double cost) {
            unitCost = ifPositive(cost);
            return this;
        }

        public Builder stockOnHand(double units) {
            stockOnHand = OptionalDouble.of(units);
            return this;
        }

        /** Whether the shop means to go on selling the item, so that a silence at the end is a stock-out. */
        public Builder mustStock(boolean mustStock) {
            this.mustStock = mustStock;
            return this;
        }

        /** Whether the shop has taken the item off sale. */
        public Builder withdrawn(boolean withdrawn) {
            this.withdrawn = withdrawn;
            return this;
        }

        public ItemFacts build() {
            return new ItemFacts(this);
        }

        private static OptionalDouble ifPositive(double value) {
            return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        }
    }
}
