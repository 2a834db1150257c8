package dev.roime.cli.internal.base;

import dev.roime.application.RoimeException;
import dev.roime.cli.internal.base.Destinations.Destination;
import dev.roime.cli.internal.text.Page;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --format} and {@code -o}, and the writing that they ask for. */
public final class OutputOptions {
    @Option(names = "--format", paramLabel = "table|csv|json", description = "What standard output gets")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .csv, .json, .xlsx or .html file, whole or not at all")
    private @Nullable String file;

    private final String fallback;

    /** For a command that shows a table unless told otherwise. */
    public OutputOptions() {
        this.fallback = Destinations.TABLE;
    }

    /** For a command whose output is meant for another command. */
    public OutputOptions(OutputFormat fallback) {
        this.fallback = fallback.key();
    }

    /** Before any long or lasting work, refuses wrong options and a file that cannot or must not be written. */
    public void check(@Nullable String input) {
        for (Destination destination : destinations()) {
            String output = destination.file();
            if (output == null) {
                continue;
            }
            // The shell may have connected a file to standard input.
            if (input != null && isSameFile(input.equals("-") ? "/dev/stdin" : input, output)) {
                throw RoimeException.invalidInput(
                        "-o is \"" + file + "\", which is the input and would be lost. Choose another name.");
            }
            WholeFile.check(output);
        }
    }

    /** Whether the answer is shown for people to read, with all that it has to say. */
    public boolean showsTable() {
        return destinations().stream()
                .anyMatch(destination -> destination.format().equals(Destinations.TABLE));
    }

    /** Writes an answer that has no HTML report. */
    public void write(Session session, Supplier<Report> report, Consumer<Page> view) {
        write(session, report, view, out -> {
            throw RoimeException.invalidInput("This command has no HTML report. Write .csv, .json or .xlsx.");
        });
    }

    /** Writes an answer in the forms asked for; the others are never made. */
    public void write(Session session, Supplier<Report> report, Consumer<Page> view, Session.Content html) {
        stream(session, (data, out) -> data.write(report.get(), out), view, html);
    }

    /** The same for an answer that writes its own rows, because they are too many to hold. */
    public void stream(
            Session session, BiConsumer<OutputFormat, OutputStream> rows, Consumer<Page> view, Session.Content html) {
        for (Destination destination : destinations()) {
            session.write(destination.file(), out -> {
                if (destination.format().equals(Destinations.TABLE)) {
                    Page page = session.page();
                    view.accept(page);
                    page.writeTo(out);
                } else if (destination.format().equals(Destinations.HTML)) {
                    html.writeTo(out);
                } else {
                    rows.accept(destination.data().orElseThrow(), out);
                }
            });
            if (destination.file() != null) {
                session.notice("Wrote " + destination.file() + ".");
            }
        }
    }

    /**
     * Writes a plan as it is made, and tells of its notices and its invalid rows on standard error.
     *
     * @return whether every row was valid, as an exit status
     */
    public ExitStatus write(Session session, PlanRun plan) {
        return new PlanOutput(session, plan).write(destinations());
    }

    private List<Destination> destinations() {
        return Destinations.of(format, file, fallback);
    }

    private static boolean isSameFile(String input, String output) {
        try {
            return Files.isRegularFile(Path.of(input)) && Files.isSameFile(Path.of(input), Path.of(output));
        } catch (IOException | InvalidPathException e) {
            // One of them does not exist, so they are not the same.
            return false;
        }
    }
}
