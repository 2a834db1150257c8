package dev.roime.cli.internal.scenario;

import dev.roime.application.scenario.Imported;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.FileOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Text;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.output.ScenarioReports;
import dev.roime.formats.scenario.ExportFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roime scenario import}. */
@Command(
        name = "import",
        header = "Add the revisions of an export: all of them, or none.",
        description = "A revision that the store already holds is skipped. One whose number is taken gets the next"
                + " number, so nothing is overwritten.",
        footer = "  roime scenario import backup.json")
final class ImportCommand implements Action {
    @Parameters(paramLabel = "FILE", description = "What scenario export wrote; - for standard input")
    private String file = "";

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        output.check(file);
        List<Imported> imported = importAll(session);
        output.write(session, () -> ScenarioReports.imported().report(imported), page -> view(page, imported));
        return ExitStatus.ANSWERED;
    }

    /** Standard input is spooled first: an export piped from the same store must end before the import locks it. */
    private List<Imported> importAll(Session session) {
        try (InputFile input = FileOptions.open(session, file)) {
            try (InputStream json = Files.newInputStream(input.path())) {
                return session.port(ManageScenarios.class).importAll(ExportFile.read(json));
            } catch (IOException e) {
                throw input.unreadable(e);
            }
        }
    }

    private static void view(Page page, List<Imported> imported) {
        List<Imported> added = imported.stream().filter(Imported::added).toList();
        int skipped = imported.size() - added.size();
        long scenarios = added.stream().map(Imported::name).distinct().count();
        page.paragraph((added.isEmpty()
                        ? "There was nothing new to import."
                        : "Imported " + Text.count(added.size(), "revision") + " of "
                                + Text.count(scenarios, "scenario") + ".")
                + (skipped == 0 ? "" : " Skipped " + Text.count(skipped, "revision") + " that the store already had."));
        page.points(added.stream()
                .filter(each -> each.revision() != each.sourceRevision())
                .map(each -> ScenarioRef.of(each.name(), each.sourceRevision()) + " of the export is "
                        + ScenarioRef.of(each.name(), each.revision()) + " here, to keep both histories.")
                .toList());
    }
}
