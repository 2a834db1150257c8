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

/** WooCommerce finds a product by its SKU. Its only reorder rule is an alert at or below a whole number. */
final class WooCommerce implements ShopSystem {
    private static final String WHERE = "Products > Import, with \"Update existing products\" ticked.";

    @Override
    public String name() {
        return "woocommerce";
    }

    @Override
    public List<Product> products(ProductTable table, ExportOptions options) {
        Columns columns = new Columns(table);
        columns.requireSku();
        Column type = columns.find("Type");
        Column sale = columns.find("Sale price");
        return columns.rows()
                .mapToObj(row -> {
                    Product.Builder product = columns.product(row).unit("");
                    if (type.at(row).startsWith("variable") || type.at(row).startsWith("grouped")) {
                        product.key("")
                                .caution(Notice.about(ExportNotice.NO_KEY, "sku")
                                        .saying("It is a parent, whose variations have the prices. Give them SKUs."));
                    } else if (!sale.at(row).isBlank()) {
                        product.caution(Notice.about(ExportNotice.PRICE_OVERRIDDEN, "price")
                                .saying("It has a sale price, which holds for as long as it is the lower one."));
                    }
                    return product.build();
                })
                .toList();
    }

    @Override
    public List<ImportFile> files(Changes changes) {
        List<ImportFile> files = PriceFiles.of(changes, WHERE, PriceFiles.keyed("SKU", "Regular price"));
        ImportCsv alerts = new ImportCsv("SKU", "Low stock amount");
        changes.rules().stream()
                .filter(reorder -> !reorder.product().sku().isEmpty())
                .forEach(reorder -> alerts.add(
                        reorder.product().sku(), reorder.rule().level().toBigInteger()));
        files.add(alerts.forImporter(
                ImportFile.REORDER_RULES,
                WHERE + " It sets the low-stock alerts of products whose stock is tracked.",
                changes));
        files.add(OrderSheet.besides("WooCommerce", changes));
        return files;
    }
}
