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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Square takes back its own item export, and finds a variation by its token. It is not known to leave missing columns
 * alone, so each file holds whole rows, and all variations of an item.
 */
final class Square implements ShopSystem {
    private static final String WHERE = "Items > Actions > Import Library > Modify Item Library (never Replace).";
    private static final String ALERT_COUNT = "Stock Alert Count";

    @Override
    public String name() {
        return "square";
    }

    @Override
    public boolean needsProducts() {
        return true;
    }

    @Override
    public List<Product> products(ProductTable table, ExportOptions options) {
        Columns columns = new Columns(table);
        Column token = columns.require("Square finds a variation by", List.of("Token"));
        Column variation = columns.find("Variation Name");
        Column measure = columns.find("Unit and Precision");
        columns.require("has today's prices", List.of("Price"));
        List<Column> ownPrices = locations(table).stream()
                .map(place -> columns.find("Price " + place))
                .toList();
        return columns.rows()
                .mapToObj(row -> {
                    String detail = List.of("", "Regular").contains(variation.at(row)) ? "" : " - " + variation.at(row);
                    Product.Builder product = columns.product(row)
                            .name(columns.name(row) + detail)
                            .unit(measure.at(row).replaceFirst("[^\\p{L}].*", ""))
                            .key(token.at(row));
                    if (columns.price().amountAt(row).isEmpty()) {
                        product.key("")
                                .caution(Notice.about(ExportNotice.NO_KEY, "price")
                                        .saying("Its price is entered at the till, and stays so."));
                    } else if (ownPrices.stream()
                            .anyMatch(own -> own.exists()
                                    && own.index() != columns.price().index()
                                    && !own.at(row).isEmpty())) {
                        product.caution(Notice.about(ExportNotice.PRICE_OVERRIDDEN, "price")
                                .saying("A location has its own price for it, which stays."));
                    }
                    return product.build();
                })
                .toList();
    }

    @Override
    public List<ImportFile> files(Changes changes) {
        List<ImportFile> files = PriceFiles.of(
                changes,
                WHERE
                        + " It repeats whole rows of your export, so that must be fresh. So does the undo file, alerts included.",
                prices -> new Rows(changes.table()).priced(prices).csv());
        location(changes).ifPresent(place -> {
            Rows rows = new Rows(changes.table());
            changes.rules().forEach(reorder -> rows.alert(reorder, place));
            files.add(rows.priced(changes.prices())
                    .csv()
                    .forImporter(
                            ImportFile.REORDER_RULES,
                            WHERE + " It sets the stock alerts and the new prices too, so import it last.",
                            changes));
        });
        files.add(OrderSheet.besides("Square", changes));
        return files;
    }

    private static List<String> locations(ProductTable table) {
        return table.headings().stream()
                .filter(heading -> heading.startsWith(ALERT_COUNT))
                .map(heading -> heading.substring(ALERT_COUNT.length()).strip())
                .toList();
    }

    private static Optional<String> location(Changes changes) {
        List<String> places = locations(changes.table());
        Optional<String> wanted = changes.options().warehouse().or(changes.options()::location);
        List<String> fitting = places.stream()
                .filter(place -> wanted.map(place::equalsIgnoreCase).orElse(true))
                .toList();
        if (fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        Notice.Builder notice = Notice.about(ExportNotice.WAREHOUSE_UNKNOWN, "warehouse");
        changes.notice(
                places.isEmpty()
                        ? notice.saying("The export has no columns for stock alerts, so none are set.")
                        : notice.text("places", String.join(", ", places))
                                .remedy("warehouse", places.get(0))
                                .saying("No stock alerts are set until one of these locations is chosen: {places}."));
        return Optional.empty();
    }

    /** The export's rows, with some cells changed. */
    private static final class Rows {
        private final ProductTable table;
        private final Columns columns;
        private final Column token;
        private final Map<Integer, List<String>> changed = new HashMap<>();

        Rows(ProductTable table) {
            this.table = table;
            columns = new Columns(table);
            token = columns.find("Token");
        }

        Rows priced(List<Changes.Price> prices) {
            prices.forEach(price ->
                    set(price.product().row(), columns.price(), price.amount().toPlainString()));
            return this;
        }

        void alert(Changes.Reorder reorder, String place) {
            int row = reorder.product().row();
            set(row, columns.find("Stock Alert Enabled " + place), "Y");
            set(
                    row,
                    columns.find(ALERT_COUNT + " " + place),
                    reorder.rule().level().toBigInteger().toString());
        }

        /** A row without a token would become a new item. */
        ImportCsv csv() {
            Set<String> items = changed.keySet().stream().map(columns::name).collect(Collectors.toSet());
            ImportCsv csv = new ImportCsv(table.headings());
            columns.rows()
                    .filter(row ->
                            items.contains(columns.name(row)) && !token.at(row).isEmpty())
                    .forEach(row -> csv.addAll(withoutStockCount(
                            changed.getOrDefault(row, table.rows().get(row)))));
            return csv;
        }

        /** A new quantity would reset the stock to what it was when someone typed it. */
        private List<String> withoutStockCount(List<String> cells) {
            return IntStream.range(0, cells.size())
                    .mapToObj(index -> table.headings().get(index).startsWith("New Quantity") ? "" : cells.get(index))
                    .toList();
        }

        private void set(int row, Column column, String text) {
            if (column.exists()) {
                changed.computeIfAbsent(row, any -> new ArrayList<>(table.rows().get(row)))
                        .set(column.index(), text);
            }
        }
    }
}
