package dev.roime.cli.internal.scenario;

import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.formats.output.ScenarioReports;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roime scenario history}. */
@Command(
        name = "history",
        header = "List a scenario's revisions, oldest first.",
        footer = "  roime scenario history spring")
final class HistoryCommand implements Action {
    @Parameters(paramLabel = "NAME", description = "The scenario")
    private String name = "";

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        List<Revision> history = session.port(ManageScenarios.class).history(WholeScenario.named(name, "history"));
        output.write(
                session,
                () -> ScenarioReports.history().report(history),
                page -> page.table(RevisionView.table(history)));
        return ExitStatus.ANSWERED;
    }
}
