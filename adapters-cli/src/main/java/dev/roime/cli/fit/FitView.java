package dev.roime.cli.fit;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FittedItem;
import dev.roime.cli.text.Page;
import dev.roime.cli.text.Text;
import dev.roime.cli.text.TextTable;
import dev.roime.domain.demand.DemandCurve;
import dev.roime.domain.fit.FitStatus;
import dev.roime.formats.output.ColumnType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A fit for a terminal, in a planner's terms: today's price, and how sales answer to a change in it. */
final class FitView {
    private static final int ROWS = 40;

    private FitView() {}

    static void show(FitAnswer answer, Page page) {
        List<FittedItem> shown = answer.items().stream().limit(ROWS).toList();
        TextTable table = new TextTable()
                .text("SKU")
                .text("Fit")
                .number("Rows\nused")
                .spare(1)
                .number("Latest\nprice")
                .number("Price\nelasticity")
                .number("Price\nsensitivity")
                .spare(2)
                .number("Its\nerror")
                .spare(3)
                .number("Stock\nelasticity")
                .number("Its\nerror")
                .spare(4);
        shown.forEach(row -> table.row(cells(row)));
        page.table(table);
        if (shown.size() < answer.items().size()) {
            page.paragraph("These are the first " + shown.size() + " of "
                    + Text.count(answer.items().size(), "item")
                    + ". For all of them, add -o items.csv or --format csv.");
        }
        page.points(messages(shown));
    }

    private static List<String> cells(FittedItem row) {
        ItemDescription item = row.item();
        double price = item.number(ItemField.CURRENT_PRICE).orElse(Double.NaN);
        double sensitivity = row.status() == FitStatus.OK
                ? item.number(ItemField.PRICE_SENSITIVITY).orElse(Double.NaN)
                : Double.NaN;
        return List.of(
                item.sku(),
                row.status().key(),
                ColumnType.COUNT.round(row.observations()),
                ColumnType.MONEY.round(price),
                ColumnType.NUMBER.round(-DemandCurve.exponential().elasticity(sensitivity, price)),
                ColumnType.NUMBER.round(sensitivity),
                number(row.status() == FitStatus.OK ? row.priceSensitivityError() : OptionalDouble.empty()),
                number(item.number(ItemField.STOCK_ELASTICITY)),
                number(row.stockElasticityError()));
    }

    /** Items with the same message share a point. */
    private static List<String> messages(List<FittedItem> rows) {
        Map<String, List<String>> skus = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> !row.message().isEmpty())
                .forEach(row -> skus.computeIfAbsent(row.message(), first -> new ArrayList<>())
                        .add(row.item().sku()));
        return skus.entrySet().stream()
                .map(point -> point.getValue().size() == rows.size()
                        ? point.getKey()
                        : String.join(", ", point.getValue()) + ": " + point.getKey())
                .toList();
    }

    private static String number(OptionalDouble value) {
        return ColumnType.NUMBER.round(value.orElse(Double.NaN));
    }
}
