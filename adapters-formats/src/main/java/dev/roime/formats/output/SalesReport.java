package dev.roime.formats.output;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.sales.SalesTable;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.internal.sales.HistoryColumns;
import dev.roime.formats.internal.sales.HistoryJson;
import dev.roime.formats.internal.sales.SalesColumns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A cleaned history with a row for each item and period, which every command that reads sales takes as it is. */
public final class SalesReport {
    private SalesReport() {}

    public static AnswerCodec<SalesTable> codec() {
        return AnswerCodec.withOwnColumns(SalesAnswer.class, SalesReport::of, HistoryJson::read);
    }

    private record SalesAnswer(List<SalesPeriod> results, List<String> notices, List<Notice> details) {}

    private record SalesPeriod(
            String sku,

            @JsonInclude @JsonPropertyDescription("Numbered periods have day, week, month or period in its place")
            LocalDate date,

            OptionalDouble units,
            double unusualUnits,
            OptionalDouble price,
            OptionalDouble regularPrice,
            double promotion,
            double exposure,
            List<String> notices,
            String message,

            @JsonAnyGetter @JsonPropertyDescription("The stock, the controls and the item's fields, where known")
            Map<String, Object> others) {}

    /** Points into a series, since a history has too many rows to copy. */
    private record Row(SalesTable.Item item, int index) {
        ItemDescription description() {
            return item.description();
        }

        int time() {
            return item.series().time(index);
        }

        /** The last row has today's cost, which is where a reader looks for it. */
        double unitCost() {
            double own = item.series().unitCost(index);
            return own > 0 && index < item.series().size() - 1
                    ? own
                    : description().number(ItemField.UNIT_COST).orElse(Double.NaN);
        }
    }

    private static Report of(SalesTable table) {
        List<Row> rows = table.items().stream()
                .flatMap(item -> IntStream.range(0, item.series().size()).mapToObj(index -> new Row(item, index)))
                .toList();
        List<Column<Row>> columns = new ArrayList<>();
        columns.add(Column.text(SalesColumns.SKU, row -> row.description().sku()));
        columns.addAll(periodColumns(table, rows));
        for (ItemField field : HistoryColumns.ITEM_FIELDS) {
            if (table.items().stream().anyMatch(item -> item.description().has(field))) {
                columns.add(Column.of(field).named(HistoryColumns.of(field)).from(Row::description));
            }
        }
        // What is said of an item stands on its first row.
        columns.add(Column.names(SalesColumns.NOTICES, row -> row.index == 0 ? row.item.codes() : List.of()));
        columns.add(Column.text(SalesColumns.MESSAGE, row -> row.index == 0 ? row.item.message() : ""));
        return Report.of(columns, rows)
                .with("notices", table.notices().stream().map(Notice::message).toList())
                .with("details", table.notices());
    }

    private static List<Column<Row>> periodColumns(SalesTable table, List<Row> rows) {
        SalesSeries any = table.items().get(0).series();
        List<Column<Row>> columns = new ArrayList<>();
        HistoryColumns.time(any.timeline())
                .ifPresent(key -> columns.add(
                        any.timeline() == Timeline.DATES
                                ? Column.text(
                                        key,
                                        row -> LocalDate.ofEpochDay(row.time()).toString())
                                : Column.number(key, ColumnType.COUNT, Row::time)));
        columns.add(figure(SalesColumns.UNITS, ColumnType.UNITS, SalesSeries::units));
        columns.add(figure(SalesColumns.UNUSUAL_UNITS, ColumnType.UNITS, SalesSeries::unusualUnits));
        columns.add(figure(SalesColumns.PRICE, ColumnType.MONEY, SalesSeries::price));
        columns.add(figure(SalesColumns.REGULAR_PRICE, ColumnType.MONEY, SalesSeries::regularPrice));
        columns.add(figure(SalesColumns.PROMOTION, ColumnType.NUMBER, SalesSeries::promotion));
        columns.add(figure(SalesColumns.EXPOSURE, ColumnType.NUMBER, SalesSeries::exposure));
        if (rows.stream().anyMatch(row -> !Double.isNaN(row.item.series().stock(row.index)))) {
            columns.add(figure(HistoryColumns.stock(table.stockTiming()), ColumnType.UNITS, SalesSeries::stock));
        }
        if (rows.stream().anyMatch(row -> row.item.series().stockOut(row.index))) {
            columns.add(figure(SalesColumns.STOCK_OUT, ColumnType.COUNT, (series, i) -> series.stockOut(i) ? 1 : 0));
        }
        if (rows.stream().anyMatch(row -> row.unitCost() > 0)) {
            columns.add(Column.number(SalesColumns.UNIT_COST, ColumnType.MONEY, Row::unitCost));
        }
        IntStream.range(0, any.controls().size())
                .forEach(control -> columns.add(figure(
                        HistoryColumns.control(any.controls().get(control)),
                        ColumnType.NUMBER,
                        (series, i) -> series.control(i, control))));
        return columns;
    }

    private static Column<Row> figure(String key, ColumnType type, ToDoubleBiFunction<SalesSeries, Integer> cell) {
        return Column.number(key, type, row -> cell.applyAsDouble(row.item.series(), row.index));
    }
}
