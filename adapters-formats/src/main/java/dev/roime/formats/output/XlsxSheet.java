package dev.roime.formats.output;

import dev.roime.application.RoimeException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One table on one worksheet. Rows leave memory as they are added. */
final class XlsxSheet<R> {
    private static final int MAX_ROWS = 1_048_576;
    private static final int NUMBER_WIDTH = 14;
    private static final int MAX_TEXT_WIDTH = 60;

    /** Room for the filter's button. */
    private static final int PADDING = 4;

    private final Worksheet sheet;
    private final List<Column<R>> columns;
    private int rowCount;

    XlsxSheet(Workbook workbook, String name, List<Column<R>> columns) {
        this.sheet = workbook.newWorksheet(name);
        this.columns = Column.withoutNested(columns);
    }

    static Workbook workbook(OutputStream out) {
        Workbook workbook = new Workbook(out, "Roime", "1.0");
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        return workbook;
    }

    static <R> void write(Workbook workbook, String name, Table<R> table) throws IOException {
        XlsxSheet<R> sheet = new XlsxSheet<>(workbook, name, table.columns());
        sheet.add(table.rows());
        sheet.finish();
    }

    void add(List<R> rows) throws IOException {
        if (rowCount == 0) {
            header(rows);
        }
        if (rows.size() > MAX_ROWS - rowCount) {
            throw new RoimeException(
                    RoimeException.Kind.LIMIT_EXCEEDED,
                    "A workbook holds at most 1,048,576 rows a sheet, and this answer has more. Write CSV instead.");
        }
        for (int column = 0; column < columns.size() && !rows.isEmpty(); column++) {
            fill(column, rows);
        }
        rowCount += rows.size();
        sheet.flush();
    }

    void finish() throws IOException {
        add(List.of());
        sheet.setAutoFilter(0, 0, rowCount - 1, columns.size() - 1);
        sheet.finish();
    }

    /** Widths come before the rows in the file, so the first rows must stand for all. */
    private void header(List<R> sample) {
        for (int i = 0; i < columns.size(); i++) {
            Column<R> column = columns.get(i);
            int widest = column.type().isNumeric()
                    ? NUMBER_WIDTH
                    : sample.stream()
                            .mapToInt(row -> column.textOf(row).length())
                            .max()
                            .orElse(0);
            sheet.width(i, Math.max(column.key().length() + PADDING, Math.min(widest + 2, MAX_TEXT_WIDTH)));
            XlsxText.set(sheet, 0, i, column.key());
        }
        sheet.range(0, 0, 0, columns.size() - 1)
                .style()
                .bold()
                .fillColor("E8EEF4")
                .set();
        sheet.freezePane(0, 1);
        rowCount = 1;
    }

    private void fill(int index, List<R> rows) {
        Column<R> column = columns.get(index);
        for (int i = 0; i < rows.size(); i++) {
            double number = column.numberOf(rows.get(i));
            if (Double.isFinite(number)) {
                sheet.value(rowCount + i, index, number + 0.0);
            } else {
                XlsxText.set(sheet, rowCount + i, index, column.textOf(rows.get(i)));
            }
        }
        sheet.range(rowCount, index, rowCount + rows.size() - 1, index)
                .style()
                .format(format(column.type()))
                .set();
    }

    private static String format(ColumnType type) {
        return switch (type) {
            case TEXT -> "@";
            case MONEY -> "#,##0.00";
            case UNITS -> "#,##0.0";
            case TIME -> "#,##0.000";
            case PERCENT -> "0.00%";
            case COUNT -> "#,##0";
            case NUMBER, NESTED -> "General";
        };
    }
}
