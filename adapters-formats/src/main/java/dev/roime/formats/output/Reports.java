package dev.roime.formats.output;

import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.solve.Appraisal;
import dev.roime.application.solve.Solution;
import dev.roime.domain.analysis.Effect;
import dev.roime.domain.analysis.PaperConstants;
import dev.roime.domain.analysis.ProfitableRange;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The report of each answer about one item. A plan has {@link PlanReport}. */
public final class Reports {
    private Reports() {}

    /** The results; to explain them, also the paper's constants and each policy's costs and stock curve. */
    public static Report solve(Solution solution, boolean explain) {
        Report report = new Report(ResultColumns.table(solution.results()), Map.of());
        return explain ? report.with("explanation", explanation(solution)) : report;
    }

    public static Report evaluate(Appraisal appraisal) {
        List<Column<Appraisal>> columns = new ArrayList<>();
        columns.add(Column.text("sku", Appraisal::sku));
        for (Figure figure : Figure.values()) {
            columns.add(Column.number(
                    figure.key(), ColumnType.of(figure), row -> row.evaluation().get(figure)));
        }
        columns.add(Column.optional("profit_loss", ColumnType.MONEY, Appraisal::profitLoss));
        columns.add(Column.optional("roime_loss", ColumnType.PERCENT, Appraisal::roimeLoss));
        columns.add(Column.text("broken_limits", row -> ResultColumns.names(row.brokenLimits())));
        return Report.of(columns, List.of(appraisal))
                .with("optima", ResultColumns.table(List.of(appraisal.bestReturn(), appraisal.bestProfit())));
    }

    public static Report sensitivity(Sensitivity sensitivity) {
        List<Column<Effect>> columns = List.of(
                Column.text("objective", Effect::objective),
                Column.text("parameter", effect -> effect.parameter().key()),
                Column.text("output", effect -> effect.output().key()),
                Column.number("derivative", ColumnType.NUMBER, Effect::derivative),
                Column.optional("elasticity", ColumnType.NUMBER, Effect::elasticity));
        return Report.of(columns, sensitivity.effects()).with("findings", sensitivity.findings());
    }

    public static Report thresholds(Thresholds thresholds) {
        List<Column<ProfitableRange>> columns = List.of(
                Column.text("parameter", range -> range.parameter().key()),
                Column.number("value", ColumnType.NUMBER, ProfitableRange::value),
                Column.optional("from", ColumnType.NUMBER, ProfitableRange::from),
                Column.optional("to", ColumnType.NUMBER, ProfitableRange::to));
        return Report.of(columns, thresholds.ranges()).with("findings", thresholds.findings());
    }

    public static Report sweep(SweepAnswer sweep) {
        List<Column<Step>> columns = stepColumns("value", ColumnType.of(sweep.field()), sweep.steps());
        columns.add(Column.optional("change", ColumnType.PERCENT, sweep::change));
        for (Figure figure : Figure.values()) {
            columns.add(
                    Column.optional(figure.key() + "_change", ColumnType.PERCENT, step -> sweep.change(step, figure)));
        }
        return Report.of(columns, sweep.steps())
                .with("vary", sweep.field().key())
                .with("base_value", sweep.baseValue())
                .with("base", ResultColumns.table(sweep.base()));
    }

    public static Report frontier(List<Step> steps) {
        return Report.of(stepColumns("hurdle", ColumnType.PERCENT, steps), steps);
    }

    /** The table of an item's fields, from which a form can be built. */
    public static Report fields() {
        List<Column<ItemField>> columns = List.of(
                Column.text("key", ItemField::key),
                Column.text("kind", field -> field.kind().name().toLowerCase(Locale.ROOT)),
                Column.text("timing", field -> field.timing().name().toLowerCase(Locale.ROOT)),
                Column.text("description", ItemField::description),
                Column.nested("alternative", field -> field.alternative().map(ItemField::key)));
        return Report.of(columns, List.of(ItemField.values()));
    }

    private static List<Column<Step>> stepColumns(String key, ColumnType type, List<Step> steps) {
        List<Column<Step>> columns = new ArrayList<>();
        columns.add(Column.number(key, type, Step::value));
        columns.addAll(ResultColumns.forRows(steps, Step::result));
        return columns;
    }

    private static Map<String, Object> explanation(Solution solution) {
        List<Column<Solution.Breakdown>> columns = List.of(
                Column.text("objective", Solution.Breakdown::objective),
                Column.number("purchasing", ColumnType.MONEY, row -> row.costs().purchasing()),
                Column.number("ordering", ColumnType.MONEY, row -> row.costs().ordering()),
                Column.number("holding", ColumnType.MONEY, row -> row.costs().holding()),
                Column.nested("stock", Solution.Breakdown::stock));
        Map<String, Object> explanation = new LinkedHashMap<>();
        explanation.put("A", solution.constants().map(PaperConstants::a));
        explanation.put("B", solution.constants().map(PaperConstants::b));
        explanation.put("gamma", solution.constants().map(PaperConstants::gamma));
        explanation.put("delta", solution.constants().map(PaperConstants::delta));
        explanation.put("breakdowns", new Table<>(columns, solution.breakdowns()));
        return explanation;
    }
}
