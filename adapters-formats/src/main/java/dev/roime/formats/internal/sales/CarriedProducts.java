package dev.roime.formats.internal.sales;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.sales.ItemKey;
import dev.roime.application.sales.Product;
import dev.roime.application.sales.ProductList;
import dev.roime.domain.item.Period;
import dev.roime.domain.sales.SalesNotice;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Table;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The product list that a cleaned history carries in its rows, so that a tax rate or a limit survives a pipe. */
final class CarriedProducts {
    private final Map<ItemField, Cells> columns = new EnumMap<>(ItemField.class);
    private final Cells notices;
    private final boolean changesPeriod;
    private final Map<ItemKey, Product> products = new LinkedHashMap<>();

    /** @param changesPeriod whether the rows are summed anew, so that rates and times must be converted */
    CarriedProducts(Table table, boolean changesPeriod) {
        this.changesPeriod = changesPeriod;
        for (ItemField field : HistoryColumns.ITEM_FIELDS) {
            String heading = HistoryColumns.of(field);
            boolean isTime = table.header().meaningOf(heading).equals(Optional.of(SalesColumns.DATE));
            if (table.header().hasHeading(heading) && !isTime) {
                var column = Optional.of(table.header().request(heading, field.kind(), "the history"));
                columns.put(
                        field,
                        field.kind() == ItemField.Kind.TEXT ? Cells.text(table, column) : Cells.numbers(table, column));
            }
        }
        notices = Cells.text(table, SalesColumns.NOTICES);
    }

    /** An item's first row counts. */
    void add(ItemKey key, Rows rows, int row) {
        products.computeIfAbsent(key, first -> read(key, rows, row));
    }

    ProductList list() {
        return ProductList.of(products.values().stream()
                .filter(product -> !product.fields().sku().isEmpty())
                .toList());
    }

    private Product read(ItemKey key, Rows rows, int row) {
        Optional<Period> period = Optional.ofNullable(columns.get(ItemField.PERIOD))
                .filter(cells -> changesPeriod && !cells.isBlank(rows, row))
                .map(cells -> Period.parse(cells.text(rows, row)));
        ItemDescription.Builder fields = ItemDescription.builder().set(ItemField.SKU, key.product());
        ItemDescription.Builder daily = ItemDescription.builder();
        columns.forEach((field, cells) -> {
            if (cells.isBlank(rows, row)) {
                return;
            }
            if (field.kind() == ItemField.Kind.TEXT) {
                fields.set(field, cells.text(rows, row));
            } else if (field.timing() != ItemField.Timing.NONE && period.isPresent()) {
                daily.set(field, field.timing().convert(cells.number(rows, row), period.get(), Period.DAY));
            } else {
                fields.set(field, cells.number(rows, row));
            }
        });
        List<String> codes = List.of(notices.text(rows, row).split("\\W+", -1));
        return Product.builder(fields.build())
                .dailyFields(daily.build())
                .withdrawn(codes.contains(SalesNotice.DISCONTINUED.key()))
                .build();
    }
}
