package dev.roime.cli.internal.scenario;

import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.cli.internal.text.Text;
import dev.roime.formats.output.ScenarioReports;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roime scenario delete}. */
@Command(
        name = "delete",
        header = "Remove a scenario with all its revisions.",
        description = "Only importing an export brings it back.",
        footer = "  roime scenario delete spring")
final class DeleteCommand implements Action {
    @Parameters(paramLabel = "NAME", description = "The scenario")
    private String name = "";

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        output.check(null);
        ManageScenarios scenarios = session.port(ManageScenarios.class);
        List<Revision> history = scenarios.history(WholeScenario.named(name, "delete"));
        // A revision that someone saves meanwhile must not go unseen.
        scenarios.delete(name, OptionalInt.of(history.get(history.size() - 1).number()));
        session.notice("Deleted " + name + " with its " + Text.count(history.size(), "revision") + ".");
        output.write(
                session,
                () -> ScenarioReports.history().report(history),
                page -> page.table(RevisionView.table(history)));
        return ExitStatus.ANSWERED;
    }
}
