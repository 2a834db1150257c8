package dev.roime.formats.output;

import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Objectives;
import dev.roime.application.solve.Appraisal;
import dev.roime.application.solve.Solution;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.objective.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The report of each answer about one item. A plan has {@link PlanReport}. */
public final class Reports {
    private Reports() {}

    /** The results; to explain them, also the paper's constants and each policy's costs and stock curve. */
    public static Report solve(Solution solution, boolean explain) {
        return explain
                ? ItemAnswers.solve().report(solution)
                : new Report(ResultColumns.table(solution.results()), Map.of());
    }

    public static Report evaluate(Appraisal appraisal) {
        return ItemAnswers.evaluate().report(appraisal);
    }

    public static Report sensitivity(Sensitivity sensitivity) {
        return ItemAnswers.sensitivity().report(sensitivity);
    }

    public static Report thresholds(Thresholds thresholds) {
        return ItemAnswers.thresholds().report(thresholds);
    }

    public static Report sweep(SweepAnswer sweep) {
        Report report = ItemAnswers.sweep().report(sweep);
        return new Report(withFirstColumnAs(ColumnType.of(sweep.field()), report.table()), report.extras());
    }

    public static Report frontier(List<Step> steps) {
        return ItemAnswers.frontier().report(steps);
    }

    /** The table of an item's fields, and the objectives' names, from which a form can be built. */
    public static Report fields() {
        List<Column<ItemField>> columns = List.of(
                Column.text("key", ItemField::key),
                Column.text("kind", field -> field.kind().name().toLowerCase(Locale.ROOT)),
                Column.text("timing", field -> field.timing().name().toLowerCase(Locale.ROOT)),
                Column.text("description", ItemField::description),
                Column.nested("alternative", field -> field.alternative().map(ItemField::key)));
        return Report.of(columns, List.of(ItemField.values()))
                .with(
                        "objectives",
                        Objectives.all().stream().map(Objective::name).toList());
    }

    private static <R> Table<R> withFirstColumnAs(ColumnType type, Table<R> table) {
        List<Column<R>> columns = new ArrayList<>(table.columns());
        Column<R> first = columns.get(0);
        columns.set(0, Column.number(first.key(), type, first::numberOf));
        return new Table<>(columns, table.rows());
    }
}
