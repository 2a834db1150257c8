package dev.roime.application.sales;

import dev.roime.application.catalog.ItemField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A shop's products, to be joined with its sales. Immutable. */
public final class ProductList {
    public static final ProductList NONE = new ProductList(List.of());

    private final List<Product> products;
    private final Map<String, List<Product>> bySku = new HashMap<>();
    private final Map<String, List<Product>> byLooseSku = new HashMap<>();
    private final Map<String, List<Product>> byName = new HashMap<>();

    private ProductList(List<Product> products) {
        this.products = List.copyOf(products);
        for (Product product : products) {
            index(bySku, product.fields().sku(), product);
            index(byLooseSku, Skus.withoutZeros(product.fields().sku()), product);
            index(byName, Skus.look(product.text(ItemField.NAME)), product);
        }
    }

    public static ProductList of(List<Product> products) {
        return new ProductList(products);
    }

    public List<Product> products() {
        return products;
    }

    /**
     * An item's product: by its SKU as typed; else but for case, spaces and leading zeros; else by name, if one side has
     * no SKU. Of several, the first that is on sale, with the stock of all if each is another store's.
     */
    public Optional<Product> find(ItemSales item) {
        List<Product> matches = matches(item);
        Stream<Product> onSaleFirst = matches.stream().sorted(Comparator.comparing(Product::withdrawn));
        return isListedTwice(matches) ? onSaleFirst.findFirst() : onSaleFirst.reduce(Product::withStockOf);
    }

    private static boolean isListedTwice(List<Product> matches) {
        return matches.stream()
                        .map(product -> product.text(ItemField.LOCATION))
                        .distinct()
                        .count()
                < matches.size();
    }

    /** Counts and names what matched on neither side, and what matched twice. */
    Mismatches mismatches(Collection<ItemSales> items) {
        Set<Product> sold = matchedBy(items);
        return new Mismatches(
                SkuSample.of(items.stream()
                        .filter(item -> matches(item).isEmpty())
                        .map(item -> item.key().product())),
                SkuSample.of(products.stream()
                        .filter(product -> !sold.contains(product))
                        .map(Product::label)),
                SkuSample.of(items.stream()
                        .filter(item -> isListedTwice(matches(item)))
                        .map(item -> item.key().product())));
    }

    Set<Product> matchedBy(Collection<ItemSales> items) {
        Set<Product> matched = Collections.newSetFromMap(new IdentityHashMap<>());
        items.forEach(item -> matched.addAll(matches(item)));
        return matched;
    }

    /** An item can only match a product with which it shares a key. */
    static Stream<String> keys(ItemSales item) {
        String sku = item.key().product();
        return Stream.of("sku " + Skus.withoutZeros(sku), "name " + Skus.look(sku), "only " + Skus.look(item.name()));
    }

    static Stream<String> keys(Product product) {
        String sku = product.fields().sku();
        String name = Skus.look(product.text(ItemField.NAME));
        return Stream.concat(
                Stream.of(sku.isEmpty() ? "only " + name : "sku " + Skus.withoutZeros(sku)),
                name.isEmpty() ? Stream.empty() : Stream.of("name " + name));
    }

    private List<Product> matches(ItemSales item) {
        String sku = item.key().product();
        List<Product> matches = bySku.getOrDefault(sku, List.of());
        if (matches.isEmpty()) {
            matches = byLooseSku.getOrDefault(Skus.withoutZeros(sku), List.of());
        }
        if (matches.isEmpty()) {
            matches = byName.getOrDefault(Skus.look(sku), List.of());
        }
        if (matches.isEmpty()) {
            matches = byName.getOrDefault(Skus.look(item.name()), List.of()).stream()
                    .filter(product -> product.fields().sku().isEmpty())
                    .toList();
        }
        return inStore(matches, item.key().store());
    }

    private static List<Product> inStore(List<Product> matches, String store) {
        if (store.isEmpty()) {
            return matches;
        }
        List<Product> own = at(matches, store);
        return own.isEmpty() ? at(matches, "") : own;
    }

    private static List<Product> at(List<Product> matches, String location) {
        return matches.stream()
                .filter(product -> product.text(ItemField.LOCATION).equals(location))
                .toList();
    }

    private static void index(Map<String, List<Product>> index, String key, Product product) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, first -> new ArrayList<>(1)).add(product);
        }
    }
}
