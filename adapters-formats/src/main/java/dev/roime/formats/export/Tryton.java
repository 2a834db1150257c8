package dev.roime.formats.export;

import dev.roime.application.export.Changes;
import dev.roime.application.export.ExportNotice;
import dev.roime.application.export.ExportOptions;
import dev.roime.application.export.ImportFile;
import dev.roime.application.export.Product;
import dev.roime.application.export.ProductTable;
import dev.roime.application.export.ShopSystem;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.export.Columns.Column;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tryton keeps the price on a product's template. Its importer takes an {@code id} that is a number for the record's
 * own id, and looks up any other among codes and names, so a code such as 0042 would change the wrong product.
 */
final class Tryton implements ShopSystem {
    /** All that Python reads as an integer. */
    private static final Pattern INTEGER = Pattern.compile("(?U)\\s*[-+]?\\d+(_\\d+)*\\s*");

    private static final String IMPORT =
            ", Import: choose the file, press Auto-Detect, and untick \"Use locale format\".";

    @Override
    public String name() {
        return "tryton";
    }

    @Override
    public List<Product> products(ProductTable table, ExportOptions options) {
        Columns columns = new Columns(table);
        columns.requireSku();
        Column template = columns.find("template/id", "Product Template/ID");
        return columns.rows()
                .filter(row -> !MinMaxRules.continues(columns, row))
                .mapToObj(row -> {
                    Product.Builder product = columns.product(row);
                    if (template.exists()) {
                        return product.key(template.at(row)).build();
                    }
                    String key = Stream.of(columns.sku(row), columns.name(row))
                            .filter(text ->
                                    !text.isEmpty() && !INTEGER.matcher(text).matches())
                            .findFirst()
                            .orElse("");
                    if (key.isEmpty()) {
                        product.caution(Notice.about(ExportNotice.NO_KEY, "sku")
                                .remedy("products", "FILE")
                                .saying("Tryton would take this code for another product's id, so its price was left"
                                        + " out. It needs a product export with Product Template/ID."));
                    }
                    // Variants have their template's name.
                    return product.key(key).priceGroup(columns.name(row)).build();
                })
                .toList();
    }

    @Override
    public List<ImportFile> files(Changes changes) {
        List<ImportFile> files = PriceFiles.of(
                changes,
                "Product > Products" + IMPORT
                        + " All variants of a product get its price. Importing it twice does no harm.",
                PriceFiles.keyed("id", "list_price"));
        Columns columns = new Columns(changes.table());
        String warehouse = changes.options().warehouse().orElse("WH");
        ImportCsv created = new ImportCsv("product", "type", "warehouse_location", "min_quantity", "target_quantity");
        ImportCsv updated = new ImportCsv("id", "min_quantity", "target_quantity");
        new MinMaxRules(
                        changes,
                        columns.find("Order Points/ID"),
                        columns.find("Order Points/Warehouse Location/Code"),
                        warehouse)
                .write(created, List.of("purchase", warehouse), updated);
        String where = "Inventory & Stock > Order Points" + IMPORT;
        files.add(created.forImporter(
                ImportFile.REORDER_RULES,
                where + " If a product already has an order point in " + warehouse + ", as on a second import, Tryton"
                        + " refuses the whole file and changes nothing. To change those, add Order Points/ID to the"
                        + " product export.",
                changes));
        if (updated.hasRows()) {
            files.add(updated.forImporter(
                    MinMaxRules.UPDATES, where + " It changes the order points that exist.", changes));
        }
        return files;
    }
}
