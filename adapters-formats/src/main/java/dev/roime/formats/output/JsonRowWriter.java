package dev.roime.formats.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.roime.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** One JSON object, with a line for each row and each extra, so that people and line tools can read it too. */
final class JsonRowWriter<R> implements RowWriter<R> {
    private static final String OPENING = "{\"results\":[\n";
    private static final String SEPARATOR = ",\n";
    private static final int USUAL_CELL_LENGTH = 28;

    private final List<Column<R>> columns;
    private final OutputStream out;
    private boolean started;

    JsonRowWriter(List<Column<R>> columns, OutputStream out) {
        this.columns = columns;
        this.out = out;
    }

    @Override
    public Output format(List<R> rows) {
        if (rows.isEmpty()) {
            return () -> {};
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(rows.size() * columns.size() * USUAL_CELL_LENGTH);
        try (JsonGenerator json = Json.generator(bytes)) {
            json.setRootValueSeparator(new SerializedString(SEPARATOR));
            for (R row : rows) {
                JsonValues.writeRow(columns, row, json);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory cannot fail.", e);
        }
        return () -> {
            write(started ? SEPARATOR : OPENING);
            started = true;
            bytes.writeTo(out);
        };
    }

    @Override
    public void finish(Map<String, Object> extras) throws IOException {
        write(started ? "\n]" : OPENING + "]");
        for (Map.Entry<String, Object> extra : extras.entrySet()) {
            write(SEPARATOR);
            JsonValues.write(extra.getKey(), out);
            write(":");
            JsonValues.write(extra.getValue(), out);
        }
        write("}\n");
        out.flush();
    }

    private void write(String syntax) throws IOException {
        out.write(syntax.getBytes(StandardCharsets.UTF_8));
    }
}
