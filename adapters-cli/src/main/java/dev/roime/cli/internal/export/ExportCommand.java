package dev.roime.cli.internal.export;

import dev.roime.application.RoimeException;
import dev.roime.application.export.Decision;
import dev.roime.application.export.ExportAnswer;
import dev.roime.application.export.ExportDecisions;
import dev.roime.application.export.ProductTable;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.FileOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.export.DecisionFile;
import dev.roime.formats.export.ExportFolder;
import dev.roime.formats.export.ExportReport;
import dev.roime.formats.export.ProductExport;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.output.OutputFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roime export}. */
@Command(
        name = "export",
        header = "Write the files that put decisions into a shop's system.",
        description = "Reads what plan or advise wrote, edited or not. Writes a folder with the new prices, the reorder"
                + " rules, a file that restores today's prices, and where to import each.",
        footer = "  roime plan examples/catalog.csv --format csv | roime export - --to plain -o changes")
public final class ExportCommand implements Action {
    private static final String TABLE = "table";

    @Parameters(arity = "0..1", paramLabel = "PLAN", description = "A CSV, XLSX or JSON file; - for standard input")
    private @Nullable String file;

    @Option(
            names = "--scenario",
            paramLabel = "NAME[@REV]",
            description = "Export a stored scenario in place of a file")
    private @Nullable String scenario;

    @Option(
            names = "--products",
            paramLabel = "FILE",
            description = "The system's product export, for its keys and prices")
    private @Nullable String products;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "The folder to write, whole or not at all")
    private String folder = "";

    @Option(names = "--format", paramLabel = "table|csv|json", description = "How standard output tells what was done")
    private String format = TABLE;

    @Mixin
    private final ExportFlags flags = new ExportFlags();

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Override
    public ExitStatus run(Session session) {
        Optional<OutputFormat> data = dataFormat();
        WholeFolder target = WholeFolder.at(folder);
        List<Notice> noticed = new ArrayList<>();
        ReadOptions reading = fileOptions.readOptions().details(noticed::add).build();
        ExportAnswer answer = session.port(ExportDecisions.class)
                .export(decisions(session, reading), products(session, reading), flags.options())
                .after(noticed);
        target.write(ExportFolder.files(answer))
                .ifPresent(kept -> session.notice("The earlier export is now in " + kept + "."));
        answer.notices().forEach(session::notice);
        if (data.isPresent()) {
            session.write(null, out -> data.get().write(ExportReport.codec().report(answer), out));
        } else {
            session.print(ExportView.show(answer, folder, session.page()));
        }
        return answer.leftOut().isEmpty() ? ExitStatus.ANSWERED : ExitStatus.SOME_ROWS_INVALID;
    }

    private List<Decision> decisions(Session session, ReadOptions reading) {
        if (scenario != null && file == null) {
            return Decision.allOf(session.port(ManageScenarios.class).show(ScenarioRef.parse(scenario)));
        }
        if (scenario != null || file == null) {
            throw RoimeException.invalidInput("Give one plan: a file, - for standard input, or --scenario NAME.");
        }
        try (InputFile input = FileOptions.open(session, file)) {
            return DecisionFile.read(input, reading);
        }
    }

    private Optional<ProductTable> products(Session session, ReadOptions reading) {
        if (products == null) {
            return Optional.empty();
        }
        try (InputFile input = FileOptions.open(session, products)) {
            return Optional.of(ProductExport.read(input, reading));
        }
    }

    private Optional<OutputFormat> dataFormat() {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case TABLE -> Optional.empty();
            case "csv" -> Optional.of(OutputFormat.CSV);
            case "json" -> Optional.of(OutputFormat.JSON);
            default ->
                throw RoimeException.invalidInput("--format is \"" + format + "\", but must be table, csv or json.");
        };
    }
}
