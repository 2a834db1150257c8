package dev.roime.formats.output;

import dev.roime.domain.notice.Notice;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dhatim.fastexcel.Workbook;

/** A workbook: the rows first, then a sheet for each table among the extras, and one for the other extras. */
final class XlsxRowWriter<R> implements RowWriter<R> {
    private final Workbook workbook;
    private final XlsxSheet<R> results;
    private final OutputStream out;

    XlsxRowWriter(List<Column<R>> columns, OutputStream out) {
        this.out = out;
        workbook = XlsxSheet.workbook(out);
        results = new XlsxSheet<>(workbook, "Results", columns);
    }

    /** A line of the summary sheet. */
    private record Fact(String name, double number, String text) {}

    @Override
    public Output format(List<R> rows) {
        return () -> results.add(rows);
    }

    @Override
    public void finish(Map<String, Object> extras) throws IOException {
        results.finish();
        List<Fact> facts = new ArrayList<>();
        place("", extras, facts);
        List<Column<Fact>> columns = List.of(
                Column.text("name", Fact::name),
                Column.number("number", ColumnType.NUMBER, Fact::number),
                Column.text("text", Fact::text));
        addSheet("summary", new Table<>(columns, facts));
        workbook.finish();
        out.flush();
    }

    private void place(String name, Object value, List<Fact> facts) throws IOException {
        if (value instanceof Table<?> table) {
            addSheet(name.substring(name.lastIndexOf('.') + 1), table);
        } else if (value instanceof PlanTotals totals) {
            addSheet(name, totals.table());
        } else if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                place((name.isEmpty() ? "" : name + ".") + entry.getKey(), entry.getValue(), facts);
            }
        } else if (value instanceof List<?> list) {
            for (Object element : list) {
                place(name, element, facts);
            }
        } else if (value instanceof Notice notice) {
            facts.add(new Fact(name, notice.figures().getOrDefault("items", Double.NaN), notice.code()));
        } else if (value instanceof Optional<?> optional) {
            place(name, optional.stream().toList(), facts);
        } else if (value instanceof OptionalDouble number) {
            number.ifPresent(present -> facts.add(new Fact(name, present, "")));
        } else if (value instanceof Number number) {
            facts.add(new Fact(name, number.doubleValue(), ""));
        } else {
            facts.add(new Fact(name, Double.NaN, value.toString()));
        }
    }

    private <T> void addSheet(String key, Table<T> table) throws IOException {
        if (!table.rows().isEmpty()) {
            String title = key.substring(0, 1).toUpperCase(Locale.ROOT)
                    + key.substring(1).replace('_', ' ');
            XlsxSheet.write(workbook, title, table);
        }
    }
}
