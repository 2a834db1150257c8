package dev.roime.formats.output;

import dev.roime.application.advice.AdviceFigure;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.scenario.ItemChange;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.ScenarioDiff;
import dev.roime.application.scenario.TotalChange;
import dev.roime.domain.item.Period;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Two revisions side by side: the inputs that changed, and what that did by SKU and in total. */
public final class DiffReport {
    /** The figures that a diff compares. */
    public static final List<Figure> FIGURES = List.of(Figure.PRICE, Figure.LOT_SIZE, Figure.PROFIT_RATE, Figure.ROIME);

    private DiffReport() {}

    public static Report of(ScenarioDiff diff) {
        List<Column<ItemChange>> columns = itemColumns();
        if (diff.before().advice().isPresent() || diff.after().advice().isPresent()) {
            columns.addAll(adviceColumns("_before", ItemChange::before));
            columns.addAll(adviceColumns("_after", ItemChange::after));
        }
        return Report.of(columns, diff.changes())
                .with("totals", new Table<>(totalColumns(), diff.totals()))
                .with(
                        "settings",
                        new Table<>(
                                List.of(
                                        Column.text("option", SettingChange::option),
                                        Column.optionalText("before", SettingChange::before),
                                        Column.optionalText("after", SettingChange::after)),
                                SettingChange.between(diff.before(), diff.after())))
                .with("unchanged", diff.unchanged())
                .with("notices", notices(diff))
                .with("before", ScenarioReports.keys(diff.before()))
                .with("after", ScenarioReports.keys(diff.after()));
    }

    /** Each changed field as {@code unit_cost: 20 -> 22}. */
    public static List<String> inputs(ItemChange change) {
        return change.changedFields().stream()
                .map(field ->
                        field.key() + ": " + value(change.before(), field) + " -> " + value(change.after(), field))
                .toList();
    }

    /** What else differs between the revisions, or limits the comparison, in sentences. */
    public static List<String> notices(ScenarioDiff diff) {
        Revision before = diff.before();
        Revision after = diff.after();
        List<String> notices = new ArrayList<>();
        if (!before.goal().equals(after.goal())) {
            notices.add("The goal changed from \"" + ScenarioReports.describe(before.goal()) + "\" to \""
                    + ScenarioReports.describe(after.goal()) + "\".");
        }
        SettingChange.between(before, after).forEach(change -> notices.add(change.sentence()));
        if (before.goal().objectiveNames().size()
                != after.goal().objectiveNames().size()) {
            notices.add("An objective without a counterpart in the other revision is left out.");
        }
        if (!before.version().equals(after.version())) {
            notices.add(
                    "The first was computed by Roime " + before.version() + ", the second by " + after.version() + ".");
        }
        Optional<Period> was = before.summary().period();
        Optional<Period> is = after.summary().period();
        if (diff.totals().isEmpty()) {
            notices.add("There are no totals to compare, because the periods of the items cannot be added.");
        } else if (was.isPresent() && is.isPresent() && !was.equals(is)) {
            notices.add("The totals of the first are converted from per "
                    + was.get().key() + " to per " + is.get().key() + ".");
        }
        return List.copyOf(notices);
    }

    private static List<Column<ItemChange>> itemColumns() {
        List<Column<ItemChange>> columns = new ArrayList<>(List.of(
                Column.text("sku", ItemChange::sku),
                Column.text("objective", ItemChange::objective),
                Column.text(
                        "change",
                        row -> row.before().isEmpty() ? "added" : row.after().isEmpty() ? "removed" : "changed"),
                Column.text("inputs", row -> String.join("; ", inputs(row))),
                Column.text("status_before", row -> status(row.before())),
                Column.text("status_after", row -> status(row.after()))));
        for (Figure figure : FIGURES) {
            columns.addAll(compare(
                    figure,
                    row -> figure(row.before(), figure),
                    row -> figure(row.after(), figure),
                    row -> row.change(figure)));
        }
        return columns;
    }

    private static List<Column<ItemChange>> adviceColumns(
            String suffix, Function<ItemChange, Optional<ItemChange.Side>> side) {
        Function<ItemChange, Optional<AdvisedItem>> advice =
                side.andThen(present -> present.flatMap(ItemChange.Side::advice));
        List<Column<ItemChange>> columns = new ArrayList<>();
        columns.add(Column.optionalText(
                "action" + suffix,
                row -> advice.apply(row).map(item -> item.action().key())));
        for (AdviceFigure gain :
                List.of(AdviceFigure.PRICE_GAIN, AdviceFigure.PRICE_GAIN_LOW, AdviceFigure.PRICE_GAIN_HIGH)) {
            columns.add(Column.optional(
                    gain.key() + suffix,
                    ColumnType.MONEY,
                    row -> advice.apply(row).map(item -> item.figure(gain)).orElse(OptionalDouble.empty())));
        }
        return columns;
    }

    private static List<Column<TotalChange>> totalColumns() {
        List<Column<TotalChange>> columns = new ArrayList<>(List.of(
                Column.text("objective", row -> row.after().objective()),
                Column.text("objective_before", row -> row.before().objective())));
        columns.addAll(compare(
                Figure.EXPENSE_RATE,
                row -> OptionalDouble.of(row.before().expenseRate()),
                row -> OptionalDouble.of(row.after().expenseRate()),
                row -> OptionalDouble.of(row.expenseChange())));
        columns.addAll(compare(
                Figure.PROFIT_RATE,
                row -> OptionalDouble.of(row.before().profitRate()),
                row -> OptionalDouble.of(row.after().profitRate()),
                row -> OptionalDouble.of(row.profitChange())));
        columns.addAll(compare(
                Figure.ROIME, row -> row.before().roime(), row -> row.after().roime(), TotalChange::roimeChange));
        return columns;
    }

    private static <R> List<Column<R>> compare(
            Figure figure,
            Function<R, OptionalDouble> before,
            Function<R, OptionalDouble> after,
            Function<R, OptionalDouble> change) {
        ColumnType type = ColumnType.of(figure);
        return List.of(
                Column.optional(figure.key() + "_before", type, before),
                Column.optional(figure.key() + "_after", type, after),
                Column.optional(figure.key() + "_change", type, change));
    }

    private static OptionalDouble figure(Optional<ItemChange.Side> side, Figure figure) {
        return side.map(present -> present.figure(figure)).orElse(OptionalDouble.empty());
    }

    private static String status(Optional<ItemChange.Side> side) {
        return side.map(present -> present.result().outcome().status().key()).orElse("");
    }

    private static String value(Optional<ItemChange.Side> side, ItemField field) {
        ItemDescription item = side.orElseThrow().item();
        return item.text(field)
                .or(() -> item.number(field).stream()
                        .mapToObj(ScenarioReports::plain)
                        .findFirst())
                .orElse("unset");
    }
}
