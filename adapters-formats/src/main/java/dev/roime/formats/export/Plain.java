package dev.roime.formats.export;

import dev.roime.application.export.Changes;
import dev.roime.application.export.ExportOptions;
import dev.roime.application.export.ImportFile;
import dev.roime.application.export.Product;
import dev.roime.application.export.ProductTable;
import dev.roime.application.export.ShopSystem;
import java.math.BigDecimal;
import java.util.List;

/** Lists for people: the new prices, and an order sheet. */
final class Plain implements ShopSystem {
    @Override
    public String name() {
        return "plain";
    }

    @Override
    public List<Product> products(ProductTable table, ExportOptions options) {
        Columns columns = new Columns(table);
        if (!columns.find(Columns.NAME).exists()) {
            columns.requireSku();
        }
        // A shop's own list may have a row for each store.
        Columns.Column store = columns.find("location", "store", "branch");
        return columns.rows()
                .filter(row -> store.at(row).isEmpty()
                        || options.location()
                                .map(store.at(row)::equalsIgnoreCase)
                                .orElse(true))
                .mapToObj(row -> columns.product(row).key(String.valueOf(row)).build())
                .toList();
    }

    @Override
    public List<ImportFile> files(Changes changes) {
        return List.of(
                list(changes.prices()).forPeople(ImportFile.PRICES, "The prices that change."),
                list(changes.undoPrices()).forPeople(ImportFile.UNDO_PRICES, "The same items at today's prices."),
                OrderSheet.named(ImportFile.REORDER_RULES, changes));
    }

    private static ImportCsv list(List<Changes.Price> prices) {
        ImportCsv csv = new ImportCsv("sku", "name", "price", "previous_price");
        prices.forEach(price -> csv.add(
                OrderSheet.sku(price.product(), price.decision()),
                OrderSheet.name(price.product(), price.decision()),
                price.amount(),
                price.before().map(BigDecimal::toPlainString).orElse("")));
        return csv;
    }
}
