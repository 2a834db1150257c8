package dev.roime.application.sales;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.sales.Adjustment;
import dev.roime.domain.sales.CleanedItem;
import dev.roime.domain.sales.ItemFacts;
import dev.roime.domain.sales.SalesCleaning;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One item's cleaned history, with what the product list adds to it. Immutable. */
public final class JoinedItem {
    private final CleanedItem cleaned;
    private final String name;
    private final Optional<Product> product;

    private JoinedItem(CleanedItem cleaned, String name, Optional<Product> product) {
        this.cleaned = cleaned;
        this.name = name;
        this.product = product;
    }

    /**
     * Cleans one item. It needs no other, so items may be cleaned on any thread or machine.
     *
     * @param cleaning that of the item's store
     */
    public static JoinedItem of(ItemSales sales, Optional<Product> product, SalesCleaning cleaning) {
        return of(sales, product, cleaning, true);
    }

    static JoinedItem of(ItemSales sales, Optional<Product> product, SalesCleaning cleaning, boolean endsToday) {
        ItemKey key = sales.key();
        ItemDescription listed = product.map(Product::fields).orElse(ItemDescription.empty());
        ItemFacts.Builder facts = ItemFacts.builder(key.sku())
                .productInStore(key.product(), key.store())
                .group(listed.text(ItemField.CATEGORY).orElse(sales.group()));
        listed.number(ItemField.UNIT_COST).ifPresent(facts::unitCost);
        if (endsToday) {
            stockOnHand(product, key.store()).ifPresent(facts::stockOnHand);
            facts.mustStock(listed.text(ItemField.MUST_STOCK)
                    .filter("yes"::equalsIgnoreCase)
                    .isPresent());
            listed.number(ItemField.CURRENT_PRICE).ifPresent(facts::listPrice);
            facts.withdrawn(product.filter(Product::withdrawn).isPresent());
        }
        return new JoinedItem(cleaning.clean(sales.sums(), facts.build()), sales.name(), product);
    }

    public ItemHistory history() {
        return cleaned.history();
    }

    /** The number of rows for each routine adjustment that was made. */
    public Map<Adjustment, Long> adjustments() {
        return cleaned.adjustments();
    }

    /** All that is known of the item but its demand: its names, period, price and cost, and the product list's fields. */
    public ItemDescription description() {
        ItemHistory history = history();
        ItemDescription listed =
                product.map(each -> each.fieldsPer(history.cadence())).orElse(ItemDescription.empty());
        ItemDescription.Builder item = listed.toBuilder()
                .set(ItemField.SKU, history.sku())
                .set(ItemField.CATEGORY, history.group())
                .set(ItemField.LOCATION, history.store())
                .unset(ItemField.PERIOD)
                .unset(ItemField.CURRENT_PRICE)
                .unset(ItemField.UNIT_COST);
        if (!listed.has(ItemField.NAME) && !name.equals(history.sku())) {
            item.set(ItemField.NAME, name);
        }
        history.cadence().period().ifPresent(period -> item.set(ItemField.PERIOD, period.key()));
        history.currentPrice().ifPresent(price -> item.set(ItemField.CURRENT_PRICE, price));
        history.unitCost().ifPresent(cost -> item.set(ItemField.UNIT_COST, cost));
        return item.build();
    }

    /** Today's stock, by the product list. One figure for all stores is none for an item in one of them. */
    public OptionalDouble stockOnHand() {
        return stockOnHand(product, history().store());
    }

    private static OptionalDouble stockOnHand(Optional<Product> product, String store) {
        return product.filter(each -> store.isEmpty() || each.fields().has(ItemField.LOCATION))
                .map(Product::stockOnHand)
                .orElse(OptionalDouble.empty());
    }
}
