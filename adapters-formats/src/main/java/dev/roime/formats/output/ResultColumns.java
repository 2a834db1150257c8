package dev.roime.formats.output;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Labels;
import dev.roime.application.result.Result;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The columns of a result row, which every command that gives policies shares. */
public final class ResultColumns {
    private ResultColumns() {}

    /** The columns, with or without those of today's policy. */
    public static List<Column<Result>> of(boolean withBaseline) {
        return of(withBaseline, result -> result);
    }

    /** The same columns, over rows that each hold a result. */
    public static <R> List<Column<R>> of(boolean withBaseline, Function<R, Result> result) {
        return forFields(withBaseline ? Set.of(ItemField.CURRENT_LOT_SIZE) : Set.of(), result);
    }

    /** The columns that these rows have values for. */
    public static <R> List<Column<R>> forRows(List<R> rows, Function<R, Result> result) {
        Set<ItemField> fields = EnumSet.noneOf(ItemField.class);
        for (R row : rows) {
            Result each = result.apply(row);
            each.baseline().ifPresent(today -> fields.add(ItemField.CURRENT_LOT_SIZE));
            availability(each).ifPresent(share -> fields.add(ItemField.DEMAND_MODEL));
            Labels.FIELDS.stream()
                    .filter(field -> !each.labels().get(field).isEmpty())
                    .forEach(fields::add);
        }
        return forFields(fields, result);
    }

    /** The columns for items that may have these fields. Later releases' columns follow the first's, which so stay put. */
    public static <R> List<Column<R>> forFields(Set<ItemField> fields, Function<R, Result> result) {
        List<Column<R>> columns = new ArrayList<>();
        columns.add(Column.text("sku", row -> result.apply(row).sku()));
        columns.add(Column.text("objective", row -> result.apply(row).objective()));
        columns.add(Column.text(
                "status", row -> result.apply(row).outcome().status().key()));
        for (Figure figure : Figure.values()) {
            columns.add(Column.number(figure.key(), ColumnType.of(figure), row -> figure(result.apply(row), figure)));
        }
        columns.add(
                Column.text("binding", row -> names(result.apply(row).outcome().binding())));
        columns.add(Column.text("message", row -> result.apply(row).outcome().message()));
        if (fields.contains(ItemField.CURRENT_LOT_SIZE)) {
            columns.add(Column.number(
                    "current_profit_rate",
                    ColumnType.MONEY,
                    row -> today(result.apply(row), Result.Baseline::profitRate)));
            columns.add(Column.number(
                    "current_roime", ColumnType.PERCENT, row -> today(result.apply(row), Result.Baseline::roime)));
            columns.add(Column.optional(
                    "profit_gain", ColumnType.MONEY, row -> result.apply(row).profitGain()));
        }
        columns.add(Column.names("notices", row -> result.apply(row).outcome().codes()));
        if (fields.contains(ItemField.DEMAND_MODEL)) {
            columns.add(Column.optional("availability", ColumnType.PERCENT, row -> availability(result.apply(row))));
        }
        for (ItemField label : Labels.FIELDS) {
            if (fields.contains(label)) {
                columns.add(Column.text(
                        label.key(), row -> result.apply(row).labels().get(label)));
            }
        }
        return List.copyOf(columns);
    }

    /** The results as a table, with the columns that they have values for. */
    public static Table<Result> table(List<Result> results) {
        return new Table<>(forRows(results, result -> result), results);
    }

    static String names(List<String> limits) {
        return limits.isEmpty() ? "" : String.join("|", limits);
    }

    private static double figure(Result result, Figure figure) {
        Optional<Evaluation> evaluation = result.outcome().evaluation();
        return evaluation.isPresent() ? evaluation.get().get(figure) : Double.NaN;
    }

    private static OptionalDouble availability(Result result) {
        return result.outcome().evaluation().map(Evaluation::availability).orElse(OptionalDouble.empty());
    }

    private static double today(Result result, ToDoubleFunction<Result.Baseline> figure) {
        return result.baseline().isPresent()
                ? figure.applyAsDouble(result.baseline().get())
                : Double.NaN;
    }
}
