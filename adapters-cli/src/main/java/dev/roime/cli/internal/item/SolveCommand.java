package dev.roime.cli.internal.item;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.application.solve.Solution;
import dev.roime.application.solve.SolveItem;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.GoalOptions;
import dev.roime.cli.internal.base.ItemOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.cli.internal.text.Figures;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.output.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roime solve}. */
@Command(
        name = "solve",
        header = "Find the best price and order policy for one item.",
        description =
                "Shows the best return and the most profit side by side. An item needs its three costs and its demand: either a scale and a sensitivity, or today's price, demand and stock with a price elasticity.",
        footer = {
            "  roime solve " + Example.FIRST_LINE,
            Example.SECOND_LINE,
            "  roime solve --period week --unit-cost 1.2 --order-cost 25 --holding-rate 25%%/year \\",
            "    --current-price 2.49 --current-demand 140 --current-stock 60 --price-elasticity 2.2 \\",
            "    --stock-elasticity 0.1 --max-stock 240 --pack-size 12 --price-ending 0.09 --price-step 0.1"
        })
public final class SolveCommand implements Action {
    @Option(names = "--explain", description = "Add the cost split and the paper's A, B, Γ and Δ")
    private boolean explain;

    @Mixin
    private final GoalOptions goalOptions = new GoalOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ItemOptions itemOptions = new ItemOptions();

    @Override
    public ExitStatus run(Session session) {
        Goal goal = goalOptions.goal(Goal.BOTH);
        ItemDescription item = itemOptions.item(session);
        Solution solution = session.port(SolveItem.class).solve(item, goal);
        output.write(
                session,
                () -> Reports.solve(solution, explain),
                page -> SolutionView.addTo(page.paragraph(item.sku()), solution, Figures.of(item), explain),
                out -> HtmlReport.solve(item, goal, solution, session.port(AnalyzeItem.class))
                        .writeTo(out));
        return ExitStatus.ANSWERED;
    }
}
