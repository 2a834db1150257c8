package dev.roime.cli.internal.simulate;

import dev.roime.application.simulate.SimulatedRule;
import dev.roime.application.simulate.SimulatedRun;
import dev.roime.application.simulate.SimulationAnswer;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.Text;
import dev.roime.cli.internal.text.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The first rules of a simulation, each with what it promised beside what it earned. */
final class SimulationView {
    private static final int ROWS = 40;
    private static final int FIGURES = 10;

    private SimulationView() {}

    static void addTo(Page page, SimulationAnswer answer) {
        TextTable table = new TextTable()
                .text("SKU")
                .text("Rule")
                .number("Price")
                .number("Order\nat")
                .number("Lot\nsize")
                .number("Profit\npromised")
                .number("Profit\nearned")
                .number("Std.\nerror")
                .number("Return")
                .spare(2)
                .number("In\nstock")
                .number("Average\nstock")
                .spare(3)
                .number("Periods")
                .spare(1)
                .text("Notes");
        for (SimulatedRule rule :
                answer.rules().subList(0, Math.min(ROWS, answer.rules().size()))) {
            List<String> cells = new ArrayList<>(List.of(rule.sku(), rule.objective()));
            cells.addAll(rule.run().map(SimulationView::figures).orElse(Collections.nCopies(FIGURES, "")));
            cells.add(rule.run().isPresent() ? "" : rule.status().key());
            table.row(cells);
        }
        page.table(table).paragraph("Profit is per period. In stock is the share of time with stock on the shelf.");
        if (answer.rules().size() > ROWS) {
            page.paragraph("These are the first " + ROWS + " of "
                    + Text.count(answer.rules().size(), "rule")
                    + ". For all of them, add -o simulation.csv or --format csv.");
        }
    }

    private static List<String> figures(SimulatedRun run) {
        return List.of(
                Rounded.money(run.rule().price()),
                Rounded.whole(run.rule().orderAt()),
                Rounded.whole(run.rule().lotSize()),
                Rounded.money(run.promisedProfitRate()),
                Rounded.money(run.profitRate()),
                Rounded.money(run.profitRateSe()),
                Rounded.percent(run.roime()),
                Rounded.percent(run.availability()),
                Rounded.units(run.averageStock()),
                Rounded.whole((long) run.periods()));
    }
}
