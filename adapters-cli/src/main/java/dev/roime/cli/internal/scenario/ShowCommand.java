package dev.roime.cli.internal.scenario;

import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.application.scenario.StoredPlan;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.formats.output.ScenarioReports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roime scenario show}. */
@Command(
        name = "show",
        header = "Give a scenario's results as they were stored.",
        description = "Nothing is computed again. JSON also has each row's item.",
        footer = {"  roime scenario show spring", "  roime scenario show spring@1 -o spring.xlsx"})
final class ShowCommand implements Action {
    @Parameters(paramLabel = "NAME[@REV]", description = "The scenario; its latest revision unless one is named")
    private String ref = "";

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        output.check(null);
        StoredPlan scenario = session.port(ManageScenarios.class).open(ScenarioRef.parse(ref));
        output.stream(
                session,
                (format, out) -> ScenarioReports.show(scenario, format, out),
                page -> RevisionView.show(page, scenario),
                out -> RevisionView.html(scenario).writeTo(out));
        return ExitStatus.ANSWERED;
    }
}
