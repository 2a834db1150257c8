package dev.roime.formats.export;

import dev.roime.application.export.Changes;
import dev.roime.application.export.ExportNotice;
import dev.roime.application.export.Product;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.export.Columns.Column;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rules of an ERP that orders when stock is strictly below a minimum, up to a maximum. It refuses a second rule
 * for a product and warehouse, so a rule that the product export lists is updated, in a file of its own.
 *
 * @param ids the column of the existing rules' ids. A product's further rules follow in rows of their own
 * @param warehouses the column of those rules' warehouses
 */
record MinMaxRules(Changes changes, Column ids, Column warehouses, String warehouse) {
    static final String UPDATES = "reorder-rules-update.csv";

    /** Adds each rule to the file of new ones as {@code product, middle..., min, max}, or to that of updates. */
    void write(ImportCsv created, List<String> middle, ImportCsv updated) {
        Columns columns = new Columns(changes.table());
        Set<Product> unplaced = new HashSet<>();
        for (Changes.Reorder reorder : changes.rules()) {
            Product product = reorder.product();
            List<String> existing = existing(columns, product.row());
            List<String> cells = new ArrayList<>(existing);
            if (existing.isEmpty()) {
                cells.add(product.sku().isEmpty() ? product.name() : product.sku());
                cells.addAll(middle);
            }
            cells.add(reorder.rule().minimum().toPlainString());
            cells.add(reorder.rule().maximum().toPlainString());
            switch (existing.size()) {
                case 0 -> created.addAll(cells);
                case 1 -> updated.addAll(cells);
                default -> unplaced.add(product);
            }
        }
        changes.leaveRulesOut(
                unplaced,
                Notice.about(ExportNotice.SEVERAL_KEYS, "warehouse")
                        .saying("It has several reorder rules, so none was changed. Export their warehouses too."));
    }

    /** Whether the row only lists another rule of the product above. */
    static boolean continues(Columns columns, int row) {
        return columns.sku(row).isEmpty() && columns.name(row).isEmpty();
    }

    private List<String> existing(Columns columns, int first) {
        return IntStream.range(first, changes.table().rows().size())
                .takeWhile(row -> row == first || continues(columns, row))
                .filter(row -> !ids.at(row).isEmpty()
                        && (!warehouses.exists() || warehouses.at(row).equals(warehouse)))
                .mapToObj(ids::at)
                .toList();
    }
}
