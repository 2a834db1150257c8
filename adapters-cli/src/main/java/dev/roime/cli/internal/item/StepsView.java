package dev.roime.cli.internal.item;

import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.cli.internal.text.Figures;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.ResultCells;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.policy.Figure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A sweep or a frontier: the best policy at each of a run of values. */
final class StepsView {
    private static final int MESSAGES_SHOWN = 5;

    private StepsView() {}

    static void addSweep(Page page, SweepAnswer sweep, Figures figures) {
        Map<String, List<Step>> byObjective = sweep.steps().stream()
                .collect(Collectors.groupingBy(
                        step -> step.result().objective(), LinkedHashMap::new, Collectors.toList()));
        byObjective.forEach((objective, steps) -> {
            Figure aim = objective.equals("roime") ? Figure.ROIME : Figure.PROFIT_RATE;
            TextTable table = new TextTable()
                    .number(Figures.objective(objective) + "\n" + sweep.field().key())
                    .number("Change")
                    .number((aim == Figure.ROIME ? "Return" : "Profit") + "\nchange");
            ResultCells cells = new ResultCells(table, figures, results(steps));
            int decimals = decimals(steps, sweep.field() == ItemField.PRICE ? 2 : 0);
            for (Step step : steps) {
                String value = decimals < 0 ? Rounded.number(step.value()) : Rounded.places(step.value(), decimals);
                table.row(cells.row(step.result(), value, change(sweep.change(step)), change(sweep.change(step, aim))));
            }
            page.table(table).paragraph(cells.legend());
        });
        page.paragraph("A change is measured from the item's own value and its best policy, as a share of that.");
        addMessages(page, sweep.steps(), step -> sweep.field().key() + " " + Rounded.number(step.value()));
    }

    static void addFrontier(Page page, List<Step> steps, Figures figures) {
        TextTable table = new TextTable().number("Hurdle\nrate");
        ResultCells cells = new ResultCells(table, figures, results(steps));
        steps.forEach(step -> table.row(cells.row(step.result(), Rounded.percent(step.value()))));
        page.table(table).paragraph(cells.legend());
        if (steps.size() > 1) {
            page.paragraph("The first row makes the most profit, and the last the best return. Choose the row whose "
                    + "hurdle rate is what your money would earn elsewhere.");
        }
        addMessages(page, steps, step -> "hurdle " + Rounded.percent(step.value()));
    }

    private static List<Result> results(List<Step> steps) {
        return steps.stream().map(Step::result).toList();
    }

    /** The decimals that tell each value from the next, or −1 where the values are too small to write out. */
    private static int decimals(List<Step> steps, int fewest) {
        double stride = steps.size() < 2
                ? 0
                : Math.abs(steps.get(1).value() - steps.get(0).value());
        return stride < 1e-8 ? -1 : Math.max(fewest, Rounded.decimalsFor(stride, 2));
    }

    private static String change(OptionalDouble fraction) {
        return Rounded.signed(Rounded.percent(fraction));
    }

    private static void addMessages(Page page, List<Step> steps, Function<Step, String> place) {
        Map<String, String> byMessage = new LinkedHashMap<>();
        for (Step step : steps) {
            String message = step.result().outcome().message();
            if (!message.isEmpty()) {
                byMessage.putIfAbsent(message, "At " + place.apply(step) + ": " + message);
            }
        }
        page.points(byMessage.values().stream().limit(MESSAGES_SHOWN).toList());
        if (byMessage.size() > MESSAGES_SHOWN) {
            page.paragraph("More rows have a message; --format csv gives them all.");
        }
    }
}
