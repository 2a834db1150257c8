package dev.roime.cli.internal.scenario;

import dev.roime.application.RoimeException;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.StoredPlan;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.Session;
import dev.roime.formats.scenario.ExportFile;
import java.io.File;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roime scenario export}. */
@Command(
        name = "export",
        header = "Write scenarios with their whole history as JSON, for a backup or another store.",
        footer = {
            "  roime scenario export -o backup.json",
            "  roime scenario export spring | roime scenario import - --store team.db"
        })
final class ExportCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The scenario; all of them if none is named")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .json file, whole or not at all")
    private String file = "-";

    @Option(names = "--format", paramLabel = "json", description = "The only format of an export")
    private String format = "json";

    @Override
    public ExitStatus run(Session session) {
        boolean toFile = !file.equals("-");
        if (!format.equalsIgnoreCase("json")
                || (toFile && !file.toLowerCase(Locale.ROOT).endsWith(".json"))) {
            throw RoimeException.invalidInput(
                    "An export is always JSON, so -o must end in .json. For a scenario's results"
                            + " in another format, use scenario show.");
        }
        Iterator<StoredPlan> revisions = session.port(ManageScenarios.class)
                .openAll(Optional.ofNullable(name).map(text -> WholeScenario.named(text, "export")));
        // With a mistyped store, an empty export would replace the last good backup.
        if (toFile && !revisions.hasNext() && new File(file).length() > 0) {
            throw RoimeException.invalidInput(
                    "The store has no scenarios, so " + file + " was left as it is. Check --store.");
        }
        session.write(file, out -> ExportFile.writeOpened(revisions, out));
        if (toFile) {
            session.notice("Wrote " + file + ".");
        }
        return ExitStatus.ANSWERED;
    }
}
