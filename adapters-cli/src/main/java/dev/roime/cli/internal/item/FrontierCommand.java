package dev.roime.cli.internal.item;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.analysis.Step;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.ItemOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.cli.internal.text.Figures;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.output.Reports;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roime frontier}. */
@Command(
        name = "frontier",
        header = "Show the best policies between the most profit and the best return.",
        description = "Each row is the best policy when money must earn that hurdle rate.",
        footer = {"  roime frontier " + Example.FIRST_LINE, Example.SECOND_LINE + " --steps 6"})
public final class FrontierCommand implements Action {
    @Option(names = "--steps", paramLabel = "N", description = "The number of rows; 11 by default")
    private @Nullable Integer steps;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ItemOptions itemOptions = new ItemOptions();

    @Override
    public ExitStatus run(Session session) {
        ItemDescription item = itemOptions.item(session);
        OptionalInt count = steps == null ? OptionalInt.empty() : OptionalInt.of(steps);
        List<Step> frontier = session.port(AnalyzeItem.class).frontier(item, count);
        output.write(
                session,
                () -> Reports.frontier(frontier),
                page -> StepsView.addFrontier(page.paragraph(item.sku()), frontier, Figures.of(item)),
                out -> HtmlReport.frontier(item, frontier).writeTo(out));
        return ExitStatus.ANSWERED;
    }
}
