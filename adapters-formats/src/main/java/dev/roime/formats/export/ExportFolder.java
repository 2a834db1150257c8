package dev.roime.formats.export;

import dev.roime.application.export.ExportAnswer;
import dev.roime.application.export.ExportedItem;
import dev.roime.application.export.ImportFile;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An export as a folder: the files to import, and a page that says where. */
public final class ExportFolder {
    public static final String INSTRUCTIONS = "README.txt";

    /** How the instructions start, by which an export's folder is known. */
    public static final String TITLE = "Roime's export for ";

    private ExportFolder() {}

    /** Each file's text, by its name. */
    public static Map<String, String> files(ExportAnswer answer) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(INSTRUCTIONS, instructions(answer));
        answer.files().forEach(file -> files.put(file.name(), file.content()));
        return files;
    }

    /** Writes the folder as a ZIP archive, and leaves the stream open. */
    public static void writeZip(ExportAnswer answer, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, String> file : files(answer).entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
        }
        zip.finish();
    }

    /** A line for each item that was left out, with the reason. */
    public static List<String> leftOut(ExportAnswer answer) {
        return answer.leftOut().stream().map(ExportFolder::line).toList();
    }

    private static String line(ExportedItem item) {
        return Spelling.quote(item.sku()) + ": " + item.message();
    }

    private static String instructions(ExportAnswer answer) {
        StringBuilder text = new StringBuilder(TITLE + answer.system() + "\n");
        for (ImportFile file : answer.files()) {
            section(text, file.name(), List.of(file.instructions()));
        }
        section(text, "Notices", answer.notices().stream().map(Notice::message).toList());
        section(text, "Left out", leftOut(answer));
        return text.toString();
    }

    private static void section(StringBuilder text, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            text.append('\n').append(heading).append('\n');
            lines.forEach(line -> text.append("  ").append(line).append('\n'));
        }
    }
}
