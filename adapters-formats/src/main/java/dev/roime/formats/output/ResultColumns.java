package dev.roime.formats.output;

import dev.roime.application.result.Result;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        if (withBaseline) {
            columns.add(Column.number(
                    "current_profit_rate",
                    ColumnType.MONEY,
                    row -> today(result.apply(row), Result.Baseline::profitRate)));
            columns.add(Column.number(
                    "current_roime", ColumnType.PERCENT, row -> today(result.apply(row), Result.Baseline::roime)));
            columns.add(Column.optional(
                    "profit_gain", ColumnType.MONEY, row -> result.apply(row).profitGain()));
        }
        return List.copyOf(columns);
    }

    /** The results as a table, with today's policy if any of them has one. */
    public static Table<Result> table(List<Result> results) {
        return new Table<>(
                of(results.stream().anyMatch(result -> result.baseline().isPresent())), results);
    }

    static String names(List<String> limits) {
        return limits.isEmpty() ? "" : String.join("|", limits);
    }

    private static double figure(Result result, Figure figure) {
        Optional<Evaluation> evaluation = result.outcome().evaluation();
        return evaluation.isPresent() ? evaluation.get().get(figure) : Double.NaN;
    }

    private static double today(Result result, ToDoubleFunction<Result.Baseline> figure) {
        return result.baseline().isPresent()
                ? figure.applyAsDouble(result.baseline().get())
                : Double.NaN;
    }
}
