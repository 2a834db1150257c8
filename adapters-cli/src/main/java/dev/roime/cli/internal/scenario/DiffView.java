package dev.roime.cli.internal.scenario;

import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.plan.Totals;
import dev.roime.application.scenario.ItemChange;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.ScenarioDiff;
import dev.roime.application.scenario.TotalChange;
import dev.roime.cli.internal.text.Figures;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.Text;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import dev.roime.formats.output.DiffReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A diff for a terminal: the totals, then the items whose profit moved most, then their inputs. */
final class DiffView {
    private static final int ROWS = 40;

    private final ScenarioDiff diff;
    private final Figures figures;

    DiffView(ScenarioDiff diff) {
        this.diff = diff;
        this.figures = new Figures(diff.after().summary().period().map(Period::key));
    }

    void addTo(Page page) {
        List<ItemChange> shown = diff.changes().stream()
                .sorted(Comparator.comparingDouble(
                        change -> -Math.abs(profit(change.after()) - profit(change.before()))))
                .limit(ROWS)
                .toList();
        page.paragraph("From " + diff.before().ref() + " to " + diff.after().ref() + ": "
                + Text.count(diff.changes().size(), "result") + " changed, " + Text.count(diff.unchanged(), "item")
                + " the same.");
        page.points(DiffReport.notices(diff));
        page.table(items(shown));
        if (shown.size() < diff.changes().size()) {
            page.paragraph("These are the " + ROWS
                    + " whose profit moved most. For all of them, add -o changes.xlsx or --format csv.");
        }
        page.points(inputs(shown));
        page.table(totals());
        page.points(
                Stream.of(diff.before(), diff.after()).flatMap(DiffView::gain).toList());
    }

    private static Stream<String> gain(Revision revision) {
        return revision.advice().stream()
                .map(AdviceSummary::gain)
                .map(gain -> revision.ref() + " gains " + Rounded.moneyChange(gain.expected())
                        + " over today's prices, most likely " + Rounded.moneyChange(gain.low()) + " to "
                        + Rounded.moneyChange(gain.high()) + ".");
    }

    /** Items with the same changes share a line. In advice a new fit moves every input, so its settings stand for them. */
    private List<String> inputs(List<ItemChange> shown) {
        if (diff.before().advice().isPresent() && diff.after().advice().isPresent()) {
            return List.of();
        }
        Map<String, Set<String>> names = new LinkedHashMap<>();
        for (ItemChange change : shown) {
            if (!change.changedFields().isEmpty()) {
                names.computeIfAbsent(String.join(", ", DiffReport.inputs(change)), inputs -> new LinkedHashSet<>())
                        .add(name(change));
            }
        }
        return names.entrySet().stream()
                .map(line -> line.getKey() + " (" + String.join(", ", line.getValue()) + ")")
                .toList();
    }

    private TextTable items(List<ItemChange> shown) {
        boolean manyObjectives = diff.after().goal().objectiveNames().size() > 1;
        TextTable table = new TextTable().text("SKU").text("Objective").text("Status");
        DiffReport.FIGURES.forEach(figure -> table.number(figures.header(figure)));
        table.number("Profit\nchange").spare(1);
        for (ItemChange change : shown) {
            List<String> cells =
                    new ArrayList<>(List.of(name(change), manyObjectives ? change.objective() : "", status(change)));
            DiffReport.FIGURES.forEach(figure -> cells.add(step(change, side -> Figures.value(side.result(), figure))));
            OptionalDouble gain = change.change(Figure.PROFIT_RATE);
            cells.add(gain.isPresent() ? Rounded.moneyChange(gain.getAsDouble()) : "");
            table.row(cells);
        }
        return table;
    }

    private TextTable totals() {
        TextTable table = new TextTable()
                .text("Total of the optimal rows")
                .text("Objective")
                .number("Before")
                .number("After")
                .number("Change");
        for (TotalChange total : diff.totals()) {
            Totals was = total.before();
            Totals is = total.after();
            String objective = diff.totals().size() > 1 ? is.objective() : "";
            OptionalDouble points = total.roimeChange();
            table.row(
                    figures.label(Figure.EXPENSE_RATE),
                    objective,
                    Rounded.money(was.expenseRate()),
                    Rounded.money(is.expenseRate()),
                    Rounded.moneyChange(total.expenseChange()));
            table.row(
                    figures.label(Figure.PROFIT_RATE),
                    objective,
                    Rounded.money(was.profitRate()),
                    Rounded.money(is.profitRate()),
                    Rounded.moneyChange(total.profitChange()));
            table.row(
                    figures.label(Figure.ROIME),
                    objective,
                    Rounded.percent(was.roime()),
                    Rounded.percent(is.roime()),
                    points.isPresent()
                            ? Rounded.signed(Rounded.places(100 * points.getAsDouble(), 1)) + " points"
                            : "");
        }
        return table;
    }

    /** The action of advice; for a plan, empty while the item stays optimal. */
    private static String status(ItemChange change) {
        if (change.before().isEmpty() || change.after().isEmpty()) {
            return change.before().isEmpty() ? "added" : "removed";
        }
        String status = step(
                change,
                side -> side.advice()
                        .map(advice -> advice.action().key())
                        .orElse(side.result().outcome().status().key()));
        return status.equals(Status.OPTIMAL.key()) ? "" : status;
    }

    /** "46.99 -> 48.99", or the one value if there is no other. */
    private static String step(ItemChange change, Function<ItemChange.Side, String> cell) {
        List<String> values = Stream.concat(change.before().stream(), change.after().stream())
                .map(cell)
                .distinct()
                .toList();
        return values.size() == 1
                ? values.get(0)
                : values.stream().map(value -> value.isEmpty() ? "none" : value).collect(Collectors.joining(" -> "));
    }

    private static double profit(Optional<ItemChange.Side> side) {
        return side.map(present -> present.figure(Figure.PROFIT_RATE).orElse(0)).orElse(0.0);
    }

    private static String name(ItemChange change) {
        return change.sku().isEmpty() ? "(no SKU)" : change.sku();
    }
}
