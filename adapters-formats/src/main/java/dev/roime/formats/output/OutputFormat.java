package dev.roime.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The formats that carry a report in full precision. */
public enum OutputFormat {
    CSV("text/csv"),
    JSON("application/json"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private static final int ROWS_AT_ONCE = 1024;

    private final String mediaType;

    OutputFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The format with this {@link #key}, in any case. */
    public static Optional<OutputFormat> withKey(String key) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(key))
                .findFirst();
    }

    /** The name that users see, which is also the file extension. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /**
     * Writes the report, in UTF-8 where it is text, and flushes {@code out} but leaves it open.
     *
     * @throws dev.roime.application.RoimeException if {@code out} fails, with its exception as the cause, or a workbook cannot hold the report
     */
    public void write(Report report, OutputStream out) {
        Optional<Sheets> sheets = Sheets.of(report).filter(own -> this == XLSX);
        RowWriter.perform(
                sheets.isPresent()
                        ? () -> sheets.get().write(report, out)
                        : () -> write(report.table(), report.facts(), out));
    }

    private <R> void write(Table<R> table, Map<String, Object> extras, OutputStream out) throws IOException {
        RowWriter<R> writer = writer(table.columns(), out);
        writeRows(table.rows(), writer);
        writer.finish(extras);
    }

    static <R> void writeRows(List<R> rows, RowWriter<R> writer) throws IOException {
        for (int from = 0; from < rows.size(); from += ROWS_AT_ONCE) {
            writer.format(rows.subList(from, Math.min(rows.size(), from + ROWS_AT_ONCE)))
                    .write();
        }
    }

    <R> RowWriter<R> writer(List<Column<R>> columns, OutputStream out) {
        return switch (this) {
            case CSV -> new CsvRowWriter<>(columns, out);
            case JSON -> new JsonRowWriter<>(columns, out);
            case XLSX -> new XlsxRowWriter<>(columns, out);
        };
    }
}
