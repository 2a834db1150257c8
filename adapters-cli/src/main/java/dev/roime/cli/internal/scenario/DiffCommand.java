package dev.roime.cli.internal.scenario;

import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.ScenarioDiff;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.formats.output.DiffReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roime scenario diff}. */
@Command(
        name = "diff",
        header = "Show which inputs changed, and what that did to price, lot, profit and return.",
        description = "Items are matched by SKU. Each change is the second revision less the first.",
        footer = {"  roime scenario diff spring@1 spring@2", "  roime scenario diff spring autumn -o changes.xlsx"})
final class DiffCommand implements Action {
    @Parameters(index = "0", paramLabel = "A", description = "The scenario to start from, as NAME[@REV]")
    private String before = "";

    @Parameters(index = "1", paramLabel = "B", description = "The scenario to compare with it, as NAME[@REV]")
    private String after = "";

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        output.check(null);
        ScenarioDiff diff =
                session.port(ManageScenarios.class).diff(ScenarioRef.parse(before), ScenarioRef.parse(after));
        output.write(session, () -> DiffReport.of(diff), new DiffView(diff)::addTo);
        return ExitStatus.ANSWERED;
    }
}
