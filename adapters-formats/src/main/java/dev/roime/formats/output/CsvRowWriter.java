package dev.roime.formats.output;

import java.io.IOException;
import java.io.OutputStream;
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
        CsvRecords records = new CsvRecords(rows.size() * columns.size() * USUAL_CELL_LENGTH);
        for (R row : rows) {
            append(row, records);
        }
        return () -> {
            start();
            records.writeTo(out);
        };
    }

    @Override
    public void finish(Map<String, Object> extras) throws IOException {
        start();
        out.flush();
    }

    private void append(R row, CsvRecords records) {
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
            CsvRecords header = new CsvRecords(columns.size() * USUAL_CELL_LENGTH);
            columns.forEach(column -> header.text(column.key()));
            header.endRecord();
            header.writeTo(out);
        }
    }
}
