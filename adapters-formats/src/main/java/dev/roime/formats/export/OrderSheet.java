package dev.roime.formats.export;

import dev.roime.application.export.Changes;
import dev.roime.application.export.Decision;
import dev.roime.application.export.Decision.Amount;
import dev.roime.application.export.Decision.Text;
import dev.roime.application.export.ExportNotice;
import dev.roime.application.export.ImportFile;
import dev.roime.application.export.Product;
import dev.roime.domain.notice.Notice;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.OptionalDouble;

/** The reorder rules for a person, supplier by supplier. */
final class OrderSheet {
    private OrderSheet() {}

    /** The sheet beside the files of a system that cannot hold a lot size. */
    static ImportFile besides(String system, Changes changes) {
        if (!changes.rules().isEmpty()) {
            changes.notice(Notice.about(ExportNotice.NO_LOT_SIZE, "lot_size")
                    .text("system", system)
                    .saying("{system} cannot hold a lot size, so the lots are on the order sheet."));
        }
        return named("order-sheet.csv", changes);
    }

    static ImportFile named(String file, Changes changes) {
        ImportCsv csv = new ImportCsv("supplier", "sku", "name", "order_at", "lot_size", "lot_cost", "order_now");
        Columns.Column suppliers = new Columns(changes.table()).find("Supplier", "Vendor", "Default Vendor Name");
        changes.rules().stream()
                .sorted(Comparator.comparing(reorder -> supplier(reorder, suppliers), String.CASE_INSENSITIVE_ORDER))
                .forEach(reorder -> csv.add(
                        supplier(reorder, suppliers),
                        sku(reorder.product(), reorder.decision()),
                        name(reorder.product(), reorder.decision()),
                        reorder.rule().level(),
                        reorder.rule().quantity(),
                        cost(reorder, changes.options().decimals()),
                        reorder.decision().get(Text.ORDER_NOW)));
        return csv.forPeople(
                file,
                "The order sheet, by supplier. When stock on hand plus on order falls to order_at, order lot_size.");
    }

    static String sku(Product product, Decision decision) {
        return product.sku().isEmpty() ? decision.sku() : product.sku();
    }

    static String name(Product product, Decision decision) {
        return decision.get(Text.NAME).isEmpty() ? product.name() : decision.get(Text.NAME);
    }

    private static String supplier(Changes.Reorder reorder, Columns.Column suppliers) {
        String decided = reorder.decision().get(Text.SUPPLIER);
        return decided.isEmpty() ? suppliers.at(reorder.product().row()) : decided;
    }

    private static String cost(Changes.Reorder reorder, int decimals) {
        OptionalDouble unitCost = reorder.decision().get(Amount.UNIT_COST);
        return unitCost.isEmpty()
                ? ""
                : BigDecimal.valueOf(unitCost.getAsDouble())
                        .multiply(reorder.rule().quantity())
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString();
    }
}
