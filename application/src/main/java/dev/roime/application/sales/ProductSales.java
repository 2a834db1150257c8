package dev.roime.application.sales;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.notice.Notice;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One product's sales in all its stores.
 *
 * @param candidates the rows of the product list that may be this product's
 */
record ProductSales(List<Placed<ItemSales>> stores, List<Placed<Product>> candidates) {
    /** On its way to a product or to a key of the list: an item's sums, or a row of the list. */
    private record Piece(String destination, Optional<ItemSales> sales, Optional<Product> row) {}

    /** A product that looks for rows under a key, or a row that is found under it. */
    private record Lookup(String key, String product, Optional<Product> row) {}

    private record Listed(String label, boolean sold) {}

    /** Gives each product that sold the rows of the list which it can match, so that no one place holds the whole list. */
    static Dataset<ProductSales> join(Dataset<List<Placed<ItemSales>>> items, Dataset<List<Placed<Product>>> list) {
        Dataset<List<Placed<Piece>>> candidates = items.map(ProductSales::lookups)
                .concat(list.map(ProductSales::entries))
                .regroup(lookups -> lookups, lookup -> lookup.value().key)
                .map(ProductSales::answers);
        return gather(items.map(ProductSales::pieces).concat(candidates));
    }

    static Dataset<ProductSales> withoutList(Dataset<List<Placed<ItemSales>>> items) {
        return gather(items.map(ProductSales::pieces));
    }

    static List<Notice> mismatches(Dataset<ProductSales> products, Dataset<List<Placed<Product>>> list) {
        Mismatches found =
                products.reduce(each -> each.list().mismatches(Placed.values(each.stores)), Mismatches::plus);
        SkuSample unsold = list.map(rows -> listed(rows.stream(), false))
                .concat(products.map(ProductSales::soldRows))
                .regroup(rows -> rows, row -> row.value().label)
                .reduce(ProductSales::unsold, SkuSample::plus);
        return new Mismatches(found.unlisted(), unsold, found.twice()).notices();
    }

    ProductList list() {
        return ProductList.of(Placed.values(candidates));
    }

    String product() {
        return stores.get(0).value().key().product();
    }

    /** Without the stores in which it had not sold by then. */
    ProductSales before(int time) {
        return new ProductSales(
                stores.stream()
                        .flatMap(store -> store.value().before(time).map(store::with).stream())
                        .toList(),
                candidates);
    }

    private static Dataset<ProductSales> gather(Dataset<List<Placed<Piece>>> pieces) {
        return pieces.regroup(some -> some, piece -> piece.value().destination)
                .map(all -> new ProductSales(
                        all.stream()
                                .flatMap(piece -> piece.value().sales.map(piece::with).stream())
                                .sorted(Comparator.comparing(
                                        store -> store.value().key().sku()))
                                .toList(),
                        once(all.stream().flatMap(piece -> piece.value().row.map(piece::with).stream()))));
    }

    /** A row may be found under two keys. */
    private static List<Placed<Product>> once(Stream<Placed<Product>> rows) {
        Map<Long, Placed<Product>> byPosition = new TreeMap<>();
        rows.forEach(row -> byPosition.putIfAbsent(row.position(), row));
        return List.copyOf(byPosition.values());
    }

    private static List<Placed<Piece>> pieces(List<Placed<ItemSales>> items) {
        return items.stream()
                .map(item ->
                        item.with(new Piece(item.value().key().product(), Optional.of(item.value()), Optional.empty())))
                .toList();
    }

    private static List<Placed<Lookup>> lookups(List<Placed<ItemSales>> items) {
        return Placed.values(items).stream()
                .flatMap(item -> ProductList.keys(item)
                        .map(key -> new Lookup(key, item.key().product(), Optional.empty())))
                .distinct()
                .map(lookup -> new Placed<>(0, lookup))
                .toList();
    }

    private static List<Placed<Lookup>> entries(List<Placed<Product>> rows) {
        return rows.stream()
                .flatMap(row -> ProductList.keys(row.value())
                        .map(key -> row.with(new Lookup(key, "", Optional.of(row.value())))))
                .toList();
    }

    private static List<Placed<Piece>> answers(List<Placed<Lookup>> underOneKey) {
        List<Placed<Lookup>> rows = underOneKey.stream()
                .filter(entry -> entry.value().row.isPresent())
                .toList();
        return Placed.values(underOneKey).stream()
                .filter(lookup -> lookup.row.isEmpty())
                .distinct()
                .flatMap(lookup -> rows.stream()
                        .map(row -> row.with(new Piece(lookup.product, Optional.empty(), row.value().row))))
                .toList();
    }

    private List<Placed<Listed>> soldRows() {
        Set<Product> sold = list().matchedBy(Placed.values(stores));
        return listed(candidates.stream().filter(row -> sold.contains(row.value())), true);
    }

    private static List<Placed<Listed>> listed(Stream<Placed<Product>> rows, boolean sold) {
        return rows.map(row -> row.with(new Listed(row.value().label(), sold))).toList();
    }

    private static SkuSample unsold(List<Placed<Listed>> rows) {
        Set<Long> sold = rows.stream()
                .filter(row -> row.value().sold)
                .map(Placed::position)
                .collect(Collectors.toSet());
        return SkuSample.of(
                rows.stream().filter(row -> !sold.contains(row.position())).map(row -> row.value().label));
    }
}
