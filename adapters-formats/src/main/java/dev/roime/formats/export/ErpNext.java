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
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** ERPNext keeps prices as dated records of a price list, and orders a fixed quantity at or below a level. */
final class ErpNext implements ShopSystem {
    private static final String SELLING = "Standard Selling";
    private static final String PIECES = "Nos";

    /** The importer knows a child table's column by this ending. */
    private static final String REORDER_TABLE = " (Reorder level based on Warehouse)";

    @Override
    public String name() {
        return "erpnext";
    }

    /** Reads an export of items or of item prices. */
    @Override
    public List<Product> products(ProductTable table, ExportOptions options) {
        Columns columns = new Columns(table);
        columns.requireSku();
        Column list = columns.find("Price List");
        Column validFrom = columns.find("Valid From");
        Map<String, Integer> latest = new LinkedHashMap<>();
        columns.rows()
                .filter(row -> !columns.sku(row).isEmpty())
                .filter(row -> !list.exists()
                        || list.at(row).equals(options.priceList().orElse(SELLING)))
                .forEach(row -> latest.merge(
                        validFrom.exists()
                                ? columns.sku(row) + "\n"
                                        + columns.product(row).build().unit()
                                : "" + row,
                        row,
                        (first, second) -> isLater(validFrom.at(second), validFrom.at(first)) ? second : first));
        return latest.values().stream().map(row -> columns.product(row).build()).toList();
    }

    @Override
    public List<ImportFile> files(Changes changes) {
        String where = "Data Import, for Item Price, with Insert New Records.";
        LocalDate tomorrow = changes.today().plusDays(1);
        return List.of(
                prices(changes.prices(), changes.today(), changes.options())
                        .forImporter(
                                ImportFile.PRICES,
                                where + " The old prices stay, and the latest date counts.",
                                changes),
                // ERPNext refuses two prices from one date.
                prices(changes.undoPrices(), tomorrow, changes.options())
                        .forImporter(
                                ImportFile.UNDO_PRICES,
                                where + " It restores today's prices from " + tomorrow
                                        + ". To undo sooner, delete the new Item Prices.",
                                changes),
                rules(changes)
                        .forImporter(
                                ImportFile.REORDER_RULES,
                                "Data Import, for Item, with Update Existing Records.",
                                changes));
    }

    private static ImportCsv prices(List<Changes.Price> prices, LocalDate from, ExportOptions options) {
        ImportCsv csv = new ImportCsv("Item Code", "UOM", "Price List", "Rate", "Valid From");
        for (Changes.Price price : prices) {
            String unit = price.product().unit();
            csv.add(
                    price.product().key(),
                    unit.isEmpty() ? PIECES : unit,
                    options.priceList().orElse(SELLING),
                    price.amount(),
                    from);
        }
        return csv;
    }

    private static ImportCsv rules(Changes changes) {
        ImportCsv csv = new ImportCsv(Stream.concat(
                        Stream.of("ID"),
                        Stream.of("Request for", "Re-order Level", "Re-order Qty", "Material Request Type")
                                .map(heading -> heading + REORDER_TABLE))
                .toList());
        Column usual = new Columns(changes.table()).find("Default Warehouse (Item Defaults)", "Default Warehouse");
        boolean assumed = false;
        for (Changes.Reorder reorder : changes.rules()) {
            String warehouse = changes.options()
                    .warehouse()
                    .orElse(usual.at(reorder.product().row()));
            assumed |= warehouse.isEmpty();
            csv.add(
                    reorder.product().sku(),
                    warehouse.isEmpty() ? "Stores" : warehouse,
                    reorder.rule().level(),
                    reorder.rule().quantity(),
                    "Purchase");
        }
        if (assumed) {
            changes.notice(Notice.about(ExportNotice.WAREHOUSE_UNKNOWN, "warehouse")
                    .remedy("warehouse", "Stores - ABC")
                    .saying("The rules are for the warehouse \"Stores\", but ERPNext needs its full name."));
        }
        if (csv.hasRows()) {
            changes.notice(
                    Notice.about(ExportNotice.RULES_REPLACED)
                            .saying(
                                    "Importing the rules may replace an item's rules for other warehouses. Try one item first."));
        }
        return csv;
    }

    /** Dates are exported as 2025-03-31 or, in the usual user format, as 31-03-2025. */
    private static boolean isLater(String one, String other) {
        return sortable(one).compareTo(sortable(other)) > 0;
    }

    private static String sortable(String date) {
        return date.replaceFirst("^(\\d\\d)[-./](\\d\\d)[-./](\\d{4})$", "$3-$2-$1");
    }
}
