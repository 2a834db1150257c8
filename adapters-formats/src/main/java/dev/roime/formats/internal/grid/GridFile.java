package dev.roime.formats.internal.grid;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;

/** A file, recognised by its content whatever its name, as the grids in which its table may be. */
public interface GridFile extends AutoCloseable {
    /** The likeliest first. */
    List<Grid> grids();

    @Override
    default void close() {}

    /** Refuses a file of no kind that can be read. */
    static GridFile open(InputFile file, ReadOptions options) {
        if (file.block().isPresent()) {
            List<Grid> grids = List.of(new BlockGrid(file.block().get()));
            return () -> grids;
        }
        try {
            byte[] head = head(file);
            String signature = new String(head, StandardCharsets.ISO_8859_1);
            if (isWorkbook(file)) {
                return Workbook.open(file, options);
            }
            if (signature.startsWith("\320\317\21\340")) {
                throw RoimeException.invalidInput(file.name() + " is an old .xls workbook, or has a password."
                        + " Save it as .xlsx without a password, or as CSV.");
            }
            if (options.sheet().isPresent()) {
                throw RoimeException.invalidInput(Notice.about(ReadCode.NO_SHEETS, "sheet")
                        .verbatim(file.name() + " is not a workbook, so it has no sheet to choose."));
            }
            TextFile text = TextFile.of(file, head, options);
            List<Grid> grids = isJson(head, text.charset()) ? List.of(new JsonGrid(text)) : CsvGrid.candidates(text);
            return () -> grids;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    static boolean isWorkbook(InputFile file) {
        try {
            return new String(head(file), StandardCharsets.ISO_8859_1).startsWith("PK\3\4");
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static byte[] head(InputFile file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file.path())) {
            return bytes.readNBytes(1024);
        }
    }

    private static boolean isJson(byte[] head, Charset charset) {
        String start = new String(head, charset).replace("\uFEFF", "").strip();
        // A title such as "[Draft]" starts a CSV file, not an array.
        String second = start.isEmpty() ? "" : start.substring(1).strip();
        return start.startsWith("{")
                || (start.startsWith("[") && (second.isEmpty() || "{[]".indexOf(second.charAt(0)) >= 0));
    }
}
