package dev.roime.formats.scenario;

import dev.roime.application.RoimeException;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.StoredPlan;
import dev.roime.formats.internal.scenario.ScenarioParser;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.ScenarioReports;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.function.Function;

/**
 * The JSON file that moves scenarios between stores: a name and a version of the format, then every revision as
 * {@link ScenarioReports#show} has it. Both directions hold one revision in memory at a time, and close no stream.
 */
public final class ExportFile {
    static final String FORMAT = "roime-scenarios";
    static final int VERSION = 1;

    private ExportFile() {}

    /**
     * Writes the revisions in the order given.
     *
     * @throws RoimeException if {@code out} fails, with its exception as the cause
     */
    public static void write(Iterator<Scenario> revisions, OutputStream out) {
        write(revisions, StoredPlan::of, out);
    }

    /** The same, without holding even one revision whole. */
    public static void writeOpened(Iterator<StoredPlan> revisions, OutputStream out) {
        write(revisions, plan -> plan, out);
    }

    private static <T> void write(Iterator<T> revisions, Function<T, StoredPlan> open, OutputStream out) {
        put("{\"format\":\"" + FORMAT + "\",\"format_version\":" + VERSION + ",\"revisions\":[\n", out);
        String separator = "";
        while (revisions.hasNext()) {
            put(separator, out);
            separator = ",\n";
            ScenarioReports.show(open.apply(revisions.next()), OutputFormat.JSON, out);
        }
        put("]}\n", out);
    }

    /**
     * The revisions, each read when it is asked for. A fault, even one after the last revision, is a {@link
     * RoimeException} before the iterator ends.
     */
    public static Iterator<Scenario> read(InputStream json) {
        return new ExportReader(json);
    }

    /**
     * Reads one revision as {@link ScenarioReports#show} has it, row by row.
     *
     * @throws IllegalArgumentException if it is JSON of another shape
     */
    public static Scenario readRevision(InputStream json) throws IOException {
        try (ScenarioParser parser = ScenarioParser.of(json)) {
            parser.nextToken();
            return parser.scenario();
        }
    }

    private static void put(String syntax, OutputStream out) {
        try {
            out.write(syntax.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new RoimeException(
                    RoimeException.Kind.OUTPUT_FAILED, "The export could not be written: " + e.getMessage(), e);
        }
    }
}
