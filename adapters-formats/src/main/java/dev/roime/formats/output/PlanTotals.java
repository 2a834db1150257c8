package dev.roime.formats.output;

import dev.roime.application.plan.Totals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A plan's totals: a table in a workbook, and in JSON one object, or one under each objective's name. */
record PlanTotals(List<Totals> totals) {
    Table<Totals> table() {
        List<Column<Totals>> columns = new ArrayList<>();
        columns.add(Column.text("objective", Totals::objective));
        columns.addAll(figures());
        return new Table<>(columns, totals);
    }

    Object json() {
        Map<String, Object> byObjective = new LinkedHashMap<>();
        for (Totals each : totals) {
            Map<String, Object> object = new LinkedHashMap<>();
            figures().forEach(column -> object.put(column.key(), column.numberOf(each)));
            object.put("objective", each.objective());
            byObjective.put(each.objective(), object);
        }
        return totals.size() > 1 ? byObjective : byObjective.values().stream().findFirst();
    }

    private List<Column<Totals>> figures() {
        List<Column<Totals>> columns = new ArrayList<>();
        columns.add(Column.number("expense_rate", ColumnType.MONEY, Totals::expenseRate));
        columns.add(Column.number("profit_rate", ColumnType.MONEY, Totals::profitRate));
        columns.add(Column.optional("roime", ColumnType.PERCENT, Totals::roime));
        if (totals.stream()
                .anyMatch(each -> each.hurdle().isPresent() || each.upperBound().isPresent())) {
            columns.add(Column.optional("hurdle", ColumnType.PERCENT, Totals::hurdle));
            columns.add(Column.optional("upper_bound", ColumnType.MONEY, Totals::upperBound));
        }
        if (totals.stream().anyMatch(each -> each.profitGain().isPresent())) {
            columns.add(Column.optional("profit_gain", ColumnType.MONEY, Totals::profitGain));
        }
        return columns;
    }
}
