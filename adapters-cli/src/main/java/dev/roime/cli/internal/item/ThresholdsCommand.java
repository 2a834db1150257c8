package dev.roime.cli.internal.item;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.ItemOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.output.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code roime thresholds}. */
@Command(
        name = "thresholds",
        header = "Find where an item breaks even.",
        description =
                "Gives the values of each parameter at which the item pays. For an item that does not, it says what would have to change.",
        footer = {"  roime thresholds " + Example.FIRST_LINE, Example.SECOND_LINE})
public final class ThresholdsCommand implements Action {
    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ItemOptions itemOptions = new ItemOptions();

    @Override
    public ExitStatus run(Session session) {
        ItemDescription item = itemOptions.item(session);
        Thresholds thresholds = session.port(AnalyzeItem.class).thresholds(item);
        output.write(
                session,
                () -> Reports.thresholds(thresholds),
                page -> ThresholdsView.addTo(page.paragraph(item.sku()), thresholds),
                out -> HtmlReport.thresholds(item, thresholds).writeTo(out));
        return ExitStatus.ANSWERED;
    }
}
