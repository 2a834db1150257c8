package dev.roime.formats.internal.sales;

import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.sales.ItemKey;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads which item a row is about. */
final class ItemNames {
    /** What shop systems call the one variant of a product that has no others. */
    private static final Set<String> ONLY_VARIANT = Set.of("", "Regular", "Regular Price", "Default Title");

    private final Table table;
    private final List<Column> keys;
    private final int productKey;
    private final Cells name;
    private final Cells variant;
    private final Cells store;
    private final Cells summedStores;
    private final boolean storeIsInSku;

    /** @param by the columns that together name an item; none means the SKU, or else the name */
    ItemNames(Table table, List<String> by) {
        this.table = table;
        Header header = table.header();
        Optional<Column> sku = header.column(SalesColumns.SKU).or(() -> header.column(SalesColumns.NAME));
        Optional<Column> storeColumn = header.column(SalesColumns.STORE);
        // A history that Roime wrote has the store both in the SKU and beside it.
        storeIsInSku = header.column(SalesColumns.UNUSUAL_UNITS).isPresent() && storeColumn.isPresent();
        keys = by.isEmpty() || storeIsInSku
                ? sku.stream().toList()
                : by.stream()
                        .map(each -> header.request(each, Kind.TEXT, "--by"))
                        .toList();
        int skuAt = sku.map(this::positionOf).orElse(-1);
        productKey = skuAt >= 0
                ? skuAt
                : keys.size() > 1 && storeColumn.map(this::positionOf).orElse(-1) == 0 ? 1 : 0;
        boolean keyedBySku = skuAt >= 0;
        name = Cells.text(table, header.column(SalesColumns.NAME).filter(any -> keyedBySku));
        variant = Cells.text(table, header.column(SalesColumns.VARIANT).filter(any -> keyedBySku));
        store = Cells.text(table, storeColumn);
        summedStores = Cells.text(table, storeColumn.filter(column -> !storeIsInSku && positionOf(column) < 0));
    }

    static String withVariant(String name, String variant) {
        return name.isEmpty() || ONLY_VARIANT.contains(variant) ? name : name + " - " + variant;
    }

    boolean exist() {
        return !keys.isEmpty();
    }

    /** The rows' stores, if they are no part of the key. */
    Cells summedStores() {
        return summedStores;
    }

    /** A row without a SKU goes by its name. In order lines, {@code [code] name} is taken apart. */
    ItemKey key(Rows rows, int row, boolean orderLine) {
        if (keys.isEmpty()) {
            return ItemKey.of("");
        }
        String product = table.text(rows, row, keys.get(productKey));
        if (product.isEmpty()) {
            product = fullName(rows, row);
        }
        if (orderLine && codeEnd(product) > 0) {
            product = product.substring(1, codeEnd(product));
        }
        if (storeIsInSku) {
            return inStore(product, store.text(rows, row));
        }
        if (keys.size() == 1) {
            return ItemKey.of(product);
        }
        List<String> parts = new ArrayList<>(keys.size());
        for (int i = 0; i < keys.size(); i++) {
            parts.add(i == productKey ? product : table.text(rows, row, keys.get(i)));
        }
        String sku = String.join("/", parts);
        parts.remove(productKey);
        return new ItemKey(sku, product, String.join("/", parts));
    }

    String name(Rows rows, int row, boolean orderLine) {
        String full = fullName(rows, row);
        if (!orderLine || keys.isEmpty()) {
            return full;
        }
        String coded = full.isEmpty() ? table.text(rows, row, keys.get(productKey)) : full;
        return codeEnd(coded) > 0 ? coded.substring(codeEnd(coded) + 1).strip() : full;
    }

    private String fullName(Rows rows, int row) {
        return withVariant(name.text(rows, row), variant.text(rows, row));
    }

    private static int codeEnd(String text) {
        return text.startsWith("[") ? text.indexOf("] ") : -1;
    }

    private static ItemKey inStore(String sku, String store) {
        String product = sku;
        if (sku.endsWith("/" + store)) {
            product = sku.substring(0, sku.length() - store.length() - 1);
        } else if (sku.startsWith(store + "/")) {
            product = sku.substring(store.length() + 1);
        }
        return product.equals(sku) && !store.isEmpty()
                ? new ItemKey(sku + "/" + store, sku, store)
                : new ItemKey(sku, product, store);
    }

    private int positionOf(Column column) {
        return keys.stream().map(Column::index).toList().indexOf(column.index());
    }
}
