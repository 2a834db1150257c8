package dev.roime.formats.fit;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.fit.SalesHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.Timeline;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.sales.SalesColumns;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.NumberColumn;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sorts a table's rows into a series for each item. */
final class SalesRows {
    private static final Set<String> YES = Set.of("yes", "y", "true", "x");
    private static final Set<String> NO = Set.of("no", "n", "false");

    private final Table table;
    private final List<Column> keys;
    private final Optional<TimeColumn> times;
    private final NumberColumn price;
    private final NumberColumn units;
    private final Optional<NumberColumn> stock;
    private final Optional<NumberColumn> unitCost;
    private final List<String> controlNames;
    private final List<NumberColumn> controls;
    private final Map<List<String>, SalesSeries.Builder> series = new LinkedHashMap<>();

    SalesRows(String fileName, Table table, ReadOptions options, List<String> by, List<String> controlNames) {
        this.table = table;
        this.controlNames = List.copyOf(controlNames);
        Header header = table.header();
        keys = by.isEmpty()
                ? header.column(SalesColumns.SKU).stream().toList()
                : by.stream()
                        .map(name -> header.request(name, Kind.TEXT, "--by"))
                        .toList();
        controls = controlNames.stream()
                .map(name -> header.hasHeading(SalesColumns.CONTROL_PREFIX + name)
                        ? SalesColumns.CONTROL_PREFIX + name
                        : name)
                .map(name -> table.numbers(header.request(name, Kind.NUMBER, "--control")))
                .toList();
        List<String> unread = header.unreadColumns();
        unread.forEach(options::notice);
        if (keys.isEmpty() && !unread.isEmpty()) {
            options.notice(
                    "No column is known to name the item, so all rows were taken for one. If one does, give it with --by.");
        }
        times = header.column(SalesColumns.DATE).map(column -> new TimeColumn(table, column, options.dateOrder()));
        price = required(fileName, SalesColumns.PRICE);
        units = required(fileName, SalesColumns.UNITS);
        stock = header.column(SalesColumns.STOCK).map(table::numbers);
        unitCost = header.column(SalesColumns.UNIT_COST).map(table::numbers);
    }

    /** Adds the row to its item, or throws {@link InvalidValueException} and adds nothing. */
    void add(Rows rows, int row) {
        int time = times.isPresent() ? times.get().time(rows, row) : 0;
        double itsPrice = number(price, rows, row);
        double itsUnits = number(units, rows, row);
        double itsStock = stock.isPresent() ? number(stock.get(), rows, row) : Double.NaN;
        double itsCost = unitCost.isPresent() ? number(unitCost.get(), rows, row) : Double.NaN;
        double[] itsControls = new double[controls.size()];
        Arrays.setAll(itsControls, i -> control(controls.get(i), rows, row));
        List<String> key = new ArrayList<>(keys.size());
        keys.forEach(column -> key.add(table.text(rows, row, column)));
        series.computeIfAbsent(
                        key,
                        first -> SalesSeries.builder(
                                times.map(TimeColumn::timeline).orElse(Timeline.NONE), controlNames))
                .add(time, itsPrice, itsUnits, itsStock, itsCost, itsControls);
    }

    /** Numbers in memory for each row. */
    int width() {
        return 5 + controls.size();
    }

    int itemCount() {
        return series.size();
    }

    /** Hands the rows over, item by item, so that they are never in memory twice. */
    SalesHistory history() {
        Map<String, SalesSeries> items = new LinkedHashMap<>();
        for (var remaining = series.entrySet().iterator(); remaining.hasNext(); remaining.remove()) {
            var item = remaining.next();
            String sku = String.join("/", item.getKey());
            if (items.put(sku, item.getValue().build()) != null) {
                throw RoimeException.invalidInput("Two items would both be named " + Spelling.quote(sku)
                        + ", since their --by values hold slashes. Give the --by columns in another order.");
            }
        }
        return new SalesHistory(
                items,
                stock.flatMap(column -> SalesColumns.stockTiming(column.column().heading())));
    }

    private NumberColumn required(String fileName, String name) {
        return table.numbers(table.header()
                .column(name)
                .orElseThrow(() -> RoimeException.invalidInput(fileName + " has no column for " + name
                        + ". A sales history needs price and units, and usually sku and date. Explain a heading with"
                        + " --column \"THEIRS=" + name + "\".")));
    }

    /** A flag such as a promotion is usually left empty, or says no, where it does not apply. */
    private static double control(NumberColumn column, Rows rows, int row) {
        if (column.isBlank(rows, row)) {
            return 0;
        }
        if (Double.isNaN(column.plain(rows, row))) {
            String word = rows.text(row, column.column().index()).strip().toLowerCase(Locale.ROOT);
            if (YES.contains(word) || NO.contains(word)) {
                return YES.contains(word) ? 1 : 0;
            }
        }
        return number(column, rows, row);
    }

    private static double number(NumberColumn column, Rows rows, int row) {
        if (column.isBlank(rows, row)) {
            return Double.NaN;
        }
        double plain = column.plain(rows, row);
        return Double.isNaN(plain) ? column.quantity(rows, row).value() : plain;
    }
}
