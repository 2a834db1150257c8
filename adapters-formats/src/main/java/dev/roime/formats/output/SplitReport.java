package dev.roime.formats.output;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Dataset.Mapper;
import dev.roime.domain.dataset.Placed;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A report's table whose rows stay spread over a dataset.
 *
 * @param rows for each item, its rows of cells: a string in a text column, and else a double, NaN if it is empty
 */
public record SplitReport(List<Heading> headings, Dataset<List<Placed<List<List<Object>>>>> rows) {
    /** A column's name and type. */
    public record Heading(String key, ColumnType type) {}

    /**
     * The rows of a report whose columns are fixed.
     *
     * @param report that of any items
     * @param rowsOfItem how many rows an item has in it
     */
    public static <R> SplitReport withFixedColumns(
            Dataset<List<Placed<R>>> items, Mapper<List<R>, Report> report, Mapper<R, Integer> rowsOfItem) {
        return of(items, List.of(), report, rowsOfItem);
    }

    /** The same for a report that has a column only if some row fills it. There must be an item. */
    public static <R> SplitReport of(
            Dataset<List<Placed<R>>> items, Mapper<List<R>, Report> report, Mapper<R, Integer> rowsOfItem) {
        List<R> examples = items.reduce(
                part -> withExamples(List.of(part.get(0).value()), Placed.values(part), report),
                (some, more) -> withExamples(some, more, report));
        return of(items, examples, report, rowsOfItem);
    }

    /** Writes rows of cells as the command line would, and leaves the stream open. */
    public static void writeCsv(List<Heading> headings, Iterator<List<Object>> rows, OutputStream out)
            throws IOException {
        RowWriter<List<Object>> writer = new CsvRowWriter<>(
                IntStream.range(0, headings.size())
                        .mapToObj(i -> column(headings.get(i), i))
                        .toList(),
                out);
        while (rows.hasNext()) {
            writer.format(List.of(rows.next())).write();
        }
        writer.finish(Map.of());
    }

    private static Column<List<Object>> column(Heading heading, int index) {
        return heading.type.isNumeric()
                ? Column.number(heading.key, heading.type, row -> (Double) row.get(index))
                : Column.text(heading.key, row -> (String) row.get(index));
    }

    /** Every part is laid out behind the same examples, which between them fill every column. */
    private static <R> SplitReport of(
            Dataset<List<Placed<R>>> items,
            List<R> examples,
            Mapper<List<R>, Report> report,
            Mapper<R, Integer> rowsOfItem) {
        return new SplitReport(headings(report.apply(examples)), items.map(part -> {
            Table<?> table = report.apply(joined(examples, Placed.values(part))).table();
            Iterator<List<Object>> rows =
                    cells(table, examples.stream().mapToInt(rowsOfItem::apply).sum());
            return part.stream()
                    .map(item -> item.with(Stream.generate(rows::next)
                            .limit(rowsOfItem.apply(item.value()))
                            .toList()))
                    .toList();
        }));
    }

    /** The examples, with those of the items that add a column. */
    private static <R> List<R> withExamples(List<R> examples, List<R> items, Mapper<List<R>, Report> report) {
        List<R> all = joined(examples, items);
        if (headings(report.apply(all)).equals(headings(report.apply(examples)))) {
            return examples;
        }
        int half = items.size() / 2;
        return half == 0
                ? all
                : withExamples(
                        withExamples(examples, items.subList(0, half), report),
                        items.subList(half, items.size()),
                        report);
    }

    private static List<Heading> headings(Report report) {
        return Column.withoutNested(report.table().columns()).stream()
                .map(column -> new Heading(column.key(), column.type()))
                .toList();
    }

    private static <T> Iterator<List<Object>> cells(Table<T> table, int from) {
        List<Column<T>> columns = Column.withoutNested(table.columns());
        return table.rows().subList(from, table.rows().size()).stream()
                .map(row -> columns.stream()
                        .<Object>map(column -> column.type().isNumeric() ? column.numberOf(row) : column.textOf(row))
                        .toList())
                .iterator();
    }

    private static <R> List<R> joined(List<R> first, List<R> then) {
        return Stream.concat(first.stream(), then.stream()).toList();
    }
}
