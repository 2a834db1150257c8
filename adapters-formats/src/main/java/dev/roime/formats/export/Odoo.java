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

/** Odoo finds a product by its external ID; under any other {@code id} it makes a new one. Variants share a price. */
final class Odoo implements ShopSystem {
    private static final Pattern EXTERNAL_ID = Pattern.compile(".*\\D.*");

    @Override
    public String name() {
        return "odoo";
    }

    @Override
    public boolean needsProducts() {
        return true;
    }

    @Override
    public List<Product> products(ProductTable table, ExportOptions options) {
        Columns columns = new Columns(table);
        Column id = columns.require("Odoo finds a product by", List.of("External ID", "id"));
        Column template = columns.find("product_tmpl_id/id", "Product Template/External ID", "Product Template/ID");
        return columns.rows()
                .filter(row -> !MinMaxRules.continues(columns, row))
                .mapToObj(row -> {
                    Product.Builder product = columns.product(row).key(id.at(row));
                    if (template.exists()) {
                        product.priceGroup(template.at(row));
                    } else if (id.at(row).contains("product_product")) {
                        product.priceGroup(columns.name(row));
                    }
                    if (!EXTERNAL_ID.matcher(id.at(row)).matches()) {
                        product.key("")
                                .caution(Notice.about(ExportNotice.NO_KEY, "sku")
                                        .saying("It has no external ID, so its price was left out. Export the products"
                                                + " with \"I want to update data\" ticked."));
                    }
                    return product.build();
                })
                .toList();
    }

    @Override
    public List<ImportFile> files(Changes changes) {
        List<ImportFile> files = PriceFiles.of(
                changes,
                "In the list that you exported (Products or Product Variants), Import records. Press Test first.",
                PriceFiles.keyed("id", "list_price"));
        Columns columns = new Columns(changes.table());
        String location = changes.options().warehouse().orElse("WH/Stock");
        ImportCsv created = new ImportCsv("product_id", "location_id", "product_min_qty", "product_max_qty");
        ImportCsv updated = new ImportCsv("id", "product_min_qty", "product_max_qty");
        new MinMaxRules(
                        changes,
                        columns.find("orderpoint_ids/id", "Minimum Stock Rules/External ID"),
                        columns.find("orderpoint_ids/location_id", "Minimum Stock Rules/Location"),
                        location)
                .write(created, List.of(location), updated);
        String where = "Inventory > Operations > Replenishment, Import records.";
        files.add(created.forImporter(
                ImportFile.REORDER_RULES,
                where + " It makes new rules for " + location + ", so import it once. To change rules that exist, add"
                        + " orderpoint_ids/id to the product export.",
                changes));
        if (updated.hasRows()) {
            files.add(updated.forImporter(MinMaxRules.UPDATES, where + " It changes the rules that exist.", changes));
        }
        return files;
    }
}
