package dev.roime.formats.output;

import dev.roime.formats.internal.text.FormulaGuard;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** RFC 4180 fields in UTF-8, each record ended by a line feed. */
final class CsvRowWriter<R> implements RowWriter<R> {
    private static final int USUAL_CELL_LENGTH = 14;

    private final List<Column<R>> columns;
    private final OutputStream out;
    private boolean started;

    CsvRowWriter(List<Column<R>> columns, OutputStream out) {
        this.columns = Column.withoutNested(columns);
        this.out = out;
    }

    @Override
    public Output format(List<R> rows) {
        Records records = new Records(rows.size() * columns.size() * USUAL_CELL_LENGTH);
        for (R row : rows) {
            append(row, records);
        }
        byte[] bytes = records.bytes();
        return () -> {
            start();
            out.write(bytes);
        };
    }

    @Override
    public void finish(Map<String, Object> extras) throws IOException {
        start();
        out.flush();
    }

    private void append(R row, Records records) {
        for (int i = 0; i < columns.size(); i++) {
            Column<R> column = columns.get(i);
            if (column.type() == ColumnType.TEXT) {
                records.text(column.textOf(row));
            } else {
                records.number(column.numberOf(row));
            }
        }
        records.endRecord();
    }

    private void start() throws IOException {
        if (!started) {
            started = true;
            Records header = new Records(columns.size() * USUAL_CELL_LENGTH);
            columns.forEach(column -> header.text(column.key()));
            header.endRecord();
            out.write(header.bytes());
        }
    }

    /** Every cell is followed by a comma, and the last comma of a record becomes its line feed. */
    private static final class Records {
        private final StringBuilder csv;

        // Most lots equal the order level just before them, and finding a number's digits is the costliest step.
        private double lastFraction = Double.NaN;
        private String lastDigits = "";

        Records(int capacity) {
            csv = new StringBuilder(capacity);
        }

        void number(double value) {
            if (FullPrecision.isWhole(value)) {
                csv.append((long) value);
            } else if (Double.isFinite(value)) {
                if (value != lastFraction) {
                    lastFraction = value;
                    lastDigits = FullPrecision.text(value);
                }
                csv.append(lastDigits);
            }
            csv.append(',');
        }

        void text(String text) {
            String safe = FormulaGuard.add(text);
            if (needsQuotes(safe)) {
                csv.append('"').append(safe.replace("\"", "\"\"")).append('"');
            } else {
                csv.append(safe);
            }
            csv.append(',');
        }

        void endRecord() {
            csv.setCharAt(csv.length() - 1, '\n');
        }

        byte[] bytes() {
            return csv.toString().getBytes(StandardCharsets.UTF_8);
        }

        /** Semicolons and tabs too: a spreadsheet that splits on them must not find a formula in the rest. */
        private static boolean needsQuotes(String text) {
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == ',' || c == '"' || c == ';' || c < ' ') {
                    return true;
                }
            }
            return !text.isEmpty() && (mayBeTrimmed(text.charAt(0)) || mayBeTrimmed(text.charAt(text.length() - 1)));
        }

        private static boolean mayBeTrimmed(char c) {
            return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
        }
    }
}
