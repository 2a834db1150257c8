package dev.roime.cli.internal.sales;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.sales.SalesTable;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.Text;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.fit.SalesSeries;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A cleaned history for a terminal: a line for each item, whose totals a shop can hold against its own. */
final class SalesView {
    private static final int ROWS = 40;

    private SalesView() {}

    static void show(SalesTable history, Page page) {
        List<SalesTable.Item> shown = history.items().stream().limit(ROWS).toList();
        TextTable table = new TextTable()
                .text("SKU")
                .text("From")
                .spare(2)
                .text("To")
                .spare(3)
                .number("Periods")
                .number("Of them\npromoted")
                .spare(4)
                .number("Units")
                .number("Unusual\nunits")
                .number("Today's\nprice")
                .spare(1);
        shown.forEach(item -> table.row(cells(item)));
        page.table(table);
        page.paragraph((shown.size() < history.items().size()
                        ? "These are the first " + shown.size() + " of "
                                + Text.count(history.items().size(), "item") + ". "
                        : "")
                + "For every period, add -o history.csv or --format csv.");
    }

    private static List<String> cells(SalesTable.Item item) {
        SalesSeries series = item.series();
        return List.of(
                item.description().sku(),
                time(series, 0),
                time(series, series.size() - 1),
                Rounded.whole(series.size()),
                total(series, row -> series.promotion(row) > 0 ? 1 : 0),
                total(series, series::units),
                total(series, series::unusualUnits),
                item.description().number(ItemField.CURRENT_PRICE).stream()
                        .mapToObj(Rounded::money)
                        .findFirst()
                        .orElse(""));
    }

    private static String time(SalesSeries series, int row) {
        return switch (series.timeline()) {
            case DATES -> LocalDate.ofEpochDay(series.time(row)).toString();
            case NONE -> "";
            default -> Integer.toString(series.time(row));
        };
    }

    private static String total(SalesSeries series, IntToDoubleFunction value) {
        double sum = IntStream.range(0, series.size())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .sum();
        return sum == Math.rint(sum) ? Rounded.whole((long) sum) : Rounded.units(sum);
    }
}
