package dev.roime.cli.internal.base;

import dev.roime.application.RoimeException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a file of any kind. */
public final class FileOptions {
    @Option(
            names = "--column",
            paramLabel = "THEIRS=ours",
            description = "Read a column as this field; may be repeated")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook to read")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, if the file leaves it open")
    private @Nullable String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The character set, such as windows-1250")
    private @Nullable String encoding;

    /** The file with this name, or standard input for {@code -}. The caller closes it. */
    public static InputFile open(Session session, String file) {
        try {
            return file.equals("-") ? InputFile.spool(session.in(), "Standard input") : InputFile.of(Path.of(file));
        } catch (InvalidPathException e) {
            throw RoimeException.invalidInput("\"" + file + "\" cannot be a file's name: " + e.getReason() + ".");
        }
    }

    /** These options, for a command to add its own to. */
    public ReadOptions.Builder readOptions() {
        ReadOptions.Builder options = ReadOptions.builder();
        columns.forEach(options::column);
        Optional.ofNullable(sheet).ifPresent(options::sheet);
        Optional.ofNullable(decimal).ifPresent(options::decimal);
        Optional.ofNullable(encoding).ifPresent(options::encoding);
        return options;
    }

    boolean anyGiven() {
        return !columns.isEmpty() || sheet != null || decimal != null || encoding != null;
    }
}
