package dev.roime.cli.internal.scenario;

import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.ScenarioPage;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.formats.output.ScenarioReports;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code roime scenario list}. */
@Command(name = "list", header = "List the scenarios, each with its latest revision.", footer = "  roime scenario list")
final class ListCommand implements Action {
    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        List<Revision> latest = session.port(ManageScenarios.class).listAll();
        output.write(
                session,
                () -> ScenarioReports.list().report(new ScenarioPage(latest, Optional.empty())),
                page -> page.table(RevisionView.table(latest))
                        .paragraph(
                                latest.isEmpty()
                                        ? "There are no scenarios yet. Add one with: roime scenario save NAME FILE"
                                        : ""));
        return ExitStatus.ANSWERED;
    }
}
