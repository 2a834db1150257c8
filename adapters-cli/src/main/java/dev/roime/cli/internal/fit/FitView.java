package dev.roime.cli.internal.fit;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FittedItem;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.Text;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.demand.DemandCurve;
import dev.roime.domain.fit.FitStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** A fit for a terminal, in a planner's terms: today's price, and how sales answer to a change in it. */
final class FitView {
    private static final int ROWS = 40;

    private FitView() {}

    static void show(FitAnswer answer, Page page) {
        List<FittedItem> shown = answer.items().stream().limit(ROWS).toList();
        boolean pooled = answer.items().stream().anyMatch(row -> row.certainty().isPresent());
        page.table(pooled ? pooledTable(shown) : separateTable(shown));
        if (shown.size() < answer.items().size()) {
            page.paragraph("These are the first " + shown.size() + " of "
                    + Text.count(answer.items().size(), "item")
                    + ". For all of them, add -o items.csv or --format csv.");
        }
        page.points(messages(shown));
    }

    private static TextTable commonColumns() {
        return new TextTable()
                .text("SKU")
                .text("Fit")
                .number("Rows\nused")
                .spare(1)
                .number("Latest\nprice");
    }

    private static TextTable pooledTable(List<FittedItem> rows) {
        TextTable table = commonColumns()
                .number("Units a\nperiod")
                .number("Price\nelasticity")
                .number("Its 80%\nrange")
                .number("Own\nevidence")
                .spare(4)
                .number("Diversion")
                .spare(3)
                .number("Stock\nelasticity")
                .spare(2);
        rows.forEach(row -> table.row(pooledCells(row)));
        return table;
    }

    private static List<String> pooledCells(FittedItem row) {
        ItemDescription item = row.item();
        return List.of(
                item.sku(),
                row.status().key(),
                Rounded.whole(row.observations()),
                cell(item.number(ItemField.CURRENT_PRICE), Rounded::money),
                cell(item.number(ItemField.CURRENT_DEMAND), Rounded::units),
                cell(item.number(ItemField.PRICE_ELASTICITY), elasticity -> Rounded.places(elasticity, 2)),
                row.certainty()
                        .map(range -> Rounded.places(range.low(), 1) + " to " + Rounded.places(range.high(), 1))
                        .orElse(""),
                row.certainty()
                        .map(certainty -> Rounded.percent(certainty.evidence()))
                        .orElse(""),
                cell(item.number(ItemField.DIVERSION), Rounded::percent),
                cell(item.number(ItemField.STOCK_ELASTICITY), beta -> Rounded.places(beta, 3)));
    }

    private static TextTable separateTable(List<FittedItem> rows) {
        TextTable table = commonColumns()
                .number("Price\nelasticity")
                .number("Price\nsensitivity")
                .spare(2)
                .number("Its\nerror")
                .spare(3)
                .number("Stock\nelasticity")
                .number("Its\nerror")
                .spare(4);
        rows.forEach(row -> table.row(separateCells(row)));
        return table;
    }

    private static List<String> separateCells(FittedItem row) {
        ItemDescription item = row.item();
        OptionalDouble price = item.number(ItemField.CURRENT_PRICE);
        boolean ok = row.status() == FitStatus.OK;
        OptionalDouble sensitivity = ok ? item.number(ItemField.PRICE_SENSITIVITY) : OptionalDouble.empty();
        return List.of(
                item.sku(),
                row.status().key(),
                Rounded.whole(row.observations()),
                cell(price, Rounded::money),
                cell(
                        sensitivity,
                        alpha -> Rounded.places(-DemandCurve.exponential().elasticity(alpha, price.orElseThrow()), 2)),
                cell(sensitivity, Rounded::number),
                cell(ok ? row.priceSensitivityError() : OptionalDouble.empty(), FitView::error),
                cell(item.number(ItemField.STOCK_ELASTICITY), beta -> Rounded.places(beta, 3)),
                cell(row.stockElasticityError(), FitView::error));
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

    private static String error(double value) {
        return Rounded.places(value, Rounded.decimalsFor(value, 2));
    }

    private static String cell(OptionalDouble value, DoubleFunction<String> rounding) {
        return value.isPresent() ? rounding.apply(value.getAsDouble()) : "";
    }
}
