package dev.roime.cli.internal.base;

import dev.roime.application.RoimeException;
import dev.roime.formats.output.OutputFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out from {@code --format} and {@code -o} what is written where. */
final class Destinations {
    static final String TABLE = "table";
    static final String HTML = "html";

    private static final List<String> SCREEN_FORMATS = List.of(TABLE, "csv", "json");
    private static final List<String> FILE_FORMATS = List.of("csv", "json", "xlsx", HTML);

    private Destinations() {}

    /** @param file null for standard output */
    record Destination(String format, @Nullable String file) {
        /** The format, if it is one that carries data. */
        Optional<OutputFormat> data() {
            return OutputFormat.withKey(format);
        }
    }

    /**
     * The file first. Beside a file, standard output gets something only if {@code --format} asks for another format. A
     * file whose name tells no format is written in that of {@code --format}.
     */
    static List<Destination> of(@Nullable String format, @Nullable String file, String fallback) {
        String screen = format == null ? fallback : format.toLowerCase(Locale.ROOT);
        if (file == null || file.equals("-")) {
            return List.of(onScreen(screen));
        }
        String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (file.contains(".") && FILE_FORMATS.contains(extension)) {
            Destination written = new Destination(extension, file);
            return format == null || screen.equals(extension) ? List.of(written) : List.of(written, onScreen(screen));
        }
        if (format == null) {
            throw RoimeException.invalidInput("-o is \"" + file
                    + "\", but must end in .csv, .json, .xlsx or .html. For another name, add --format.");
        }
        return List.of(new Destination(onScreen(screen).format(), file));
    }

    private static Destination onScreen(String format) {
        if (!SCREEN_FORMATS.contains(format)) {
            throw RoimeException.invalidInput("--format is \"" + format + "\", but must be table, csv or json."
                    + (FILE_FORMATS.contains(format) ? " For a file, use -o result." + format + "." : ""));
        }
        return new Destination(format, null);
    }
}
