package dev.roime.cli.internal.item;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.GoalOptions;
import dev.roime.cli.internal.base.ItemOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.cli.internal.text.Figures;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.output.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code roime sensitivity}. */
@Command(
        name = "sensitivity",
        header = "Rank an item's inputs by how much they move the answer.",
        description = "Gives the derivative and the elasticity of every figure for each of the six parameters.",
        footer = {"  roime sensitivity " + Example.FIRST_LINE, Example.SECOND_LINE})
public final class SensitivityCommand implements Action {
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
        Sensitivity sensitivity = session.port(AnalyzeItem.class).sensitivity(item, goal);
        output.write(
                session,
                () -> Reports.sensitivity(sensitivity),
                page -> SensitivityView.addTo(page.paragraph(item.sku()), sensitivity, Figures.of(item)),
                out -> HtmlReport.sensitivity(item, goal, sensitivity, session.port(AnalyzeItem.class))
                        .writeTo(out));
        return ExitStatus.ANSWERED;
    }
}
