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
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Shopify finds a variant by its handle and options. A file without the options deletes variants, and one without the
 * status publishes drafts, so a product whose price changes is written with all its variants and all of these.
 */
final class Shopify implements ShopSystem {
    private static final int OPTIONS = 3;
    private static final String ONLY_VARIANT = "Default Title";

    @Override
    public String name() {
        return "shopify";
    }

    @Override
    public boolean needsProducts() {
        return true;
    }

    @Override
    public List<Product> products(ProductTable table, ExportOptions options) {
        Variants variants = new Variants(table);
        return variants.byHandle.values().stream()
                .flatMap(rows -> rows.stream().map(row -> variants.product(rows, row)))
                .toList();
    }

    @Override
    public List<ImportFile> files(Changes changes) {
        List<ImportFile> files = PriceFiles.of(
                changes,
                "Products > Import, with \"Overwrite products with matching handles\" ticked. It repeats the titles,"
                        + " statuses and other variants' prices of your product export, so that must be fresh.",
                new Variants(changes.table())::priced);
        files.add(OrderSheet.besides("Shopify", changes));
        return files;
    }

    /** The export's variants, product by product. Headings stay as the export has them, old style or new. */
    private static final class Variants {
        private final Columns columns;
        private final Column handle;
        private final Column title;
        private final Column status;
        private final Column compareAt;
        private final List<Option> options = new ArrayList<>();
        private final Map<String, List<Integer>> byHandle = new LinkedHashMap<>();

        private record Option(Column name, Column value, Column link) {}

        Variants(ProductTable table) {
            columns = new Columns(table);
            handle = columns.require("Shopify finds a product by", List.of("Handle", "URL handle"));
            title = columns.require("Shopify's importer needs", List.of("Title"));
            status = columns.require("keeps drafts from being published", List.of("Status"));
            compareAt = columns.find("Variant Compare At Price", "Compare-at price");
            columns.require("has today's prices", Columns.PRICE);
            for (int number = 1; number <= OPTIONS; number++) {
                String option = "Option" + number;
                if (number == 1
                        || columns.find(option + " Name").exists()
                        || columns.find(option + " Value").exists()) {
                    options.add(new Option(
                            columns.require("keeps the variants", List.of(option + " Name")),
                            columns.require("keeps the variants", List.of(option + " Value")),
                            columns.find(option + " Linked To")));
                }
            }
            // The other rows hold further images.
            columns.rows()
                    .filter(row ->
                            !values(row).isEmpty() || !columns.price().at(row).isEmpty())
                    .forEach(row -> byHandle.computeIfAbsent(handle.at(row), any -> new ArrayList<>())
                            .add(row));
        }

        Product product(List<Integer> siblings, int row) {
            String variant = String.join(" / ", values(row));
            String name = title.at(siblings.get(0)) + (variant.equals(ONLY_VARIANT) ? "" : " - " + variant);
            Product.Builder product = columns.product(row).name(name).unit("").key(handle.at(row) + "\n" + variant);
            if (!canBeRepeated(siblings)) {
                product.key("")
                        .caution(Notice.about(ExportNotice.NO_KEY, "sku")
                                .saying("The export lacks its product's title, status, options or a variant's price,"
                                        + " which an import would erase, so its price was left out."));
            } else if (compareAt
                            .amountAt(row)
                            .orElse(BigDecimal.ZERO)
                            .compareTo(columns.price().amountAt(row).orElseThrow())
                    > 0) {
                product.caution(Notice.about(ExportNotice.PRICE_OVERRIDDEN, "price")
                        .saying("It is on sale. The new price replaces the sale price; the compare-at price stays."));
            }
            return product.build();
        }

        ImportCsv priced(List<Changes.Price> prices) {
            Map<Integer, String> amounts = new HashMap<>();
            prices.forEach(
                    price -> amounts.put(price.product().row(), price.amount().toPlainString()));
            List<List<Integer>> products = byHandle.values().stream()
                    .filter(rows -> rows.stream().anyMatch(amounts::containsKey))
                    .toList();
            List<Column> written = written(products);
            ImportCsv csv = new ImportCsv(written.stream().map(Column::heading).toList());
            for (List<Integer> rows : products) {
                for (int row : rows) {
                    csv.addAll(written.stream()
                            .map(column -> column.index() == columns.price().index()
                                    ? amounts.getOrDefault(row, column.at(row))
                                    : column.at(column.at(row).isEmpty() ? rows.get(0) : row))
                            .toList());
                }
            }
            return csv;
        }

        /** The first option, and the others where one of these products has them. */
        private List<Column> written(List<List<Integer>> products) {
            List<Column> written = new ArrayList<>(List.of(handle, title));
            for (Option option : options) {
                if (written.size() == 2 || isUsed(option.value(), products)) {
                    written.addAll(List.of(option.name(), option.value()));
                }
                if (isUsed(option.link(), products)) {
                    written.add(option.link());
                }
            }
            written.addAll(List.of(columns.price(), status));
            return written;
        }

        private boolean canBeRepeated(List<Integer> rows) {
            int first = rows.get(0);
            return Stream.of(handle, title, status, options.get(0).name())
                            .noneMatch(column -> column.at(first).isBlank())
                    && rows.stream()
                            .allMatch(row -> columns.price().amountAt(row).isPresent()
                                    && options.stream()
                                            .allMatch(option -> option.name()
                                                            .at(first)
                                                            .isEmpty()
                                                    == option.value().at(row).isEmpty()));
        }

        private List<String> values(int row) {
            return options.stream()
                    .map(option -> option.value().at(row))
                    .filter(value -> !value.isEmpty())
                    .toList();
        }

        private static boolean isUsed(Column column, List<List<Integer>> products) {
            return products.stream().anyMatch(rows -> !column.at(rows.get(0)).isEmpty());
        }
    }
}
