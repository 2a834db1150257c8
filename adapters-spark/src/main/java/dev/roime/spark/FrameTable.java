package dev.roime.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.xxhash64;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.formats.input.SplitTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** A DataFrame as a table of text. It starts no job until it is asked for a row. */
final class FrameTable implements SplitTable {
    /** In a history sorted by date each row of a block is another series, whose sums take some kilobytes. */
    private static final int ROWS_IN_A_BLOCK = 5_000;

    private static final long MOST_ROWS_IN_A_PARTITION = 500_000;

    /** After so many empty cells, the rows are no longer taken to belong to the value above them. */
    private static final int LONGEST_RUN = 10_000;

    private final org.apache.spark.sql.Dataset<Row> text;
    private final Head head;
    private final int skipped;
    private @Nullable Counted counted;

    /** @param starts the position of each partition's first row, and then that after the last */
    private record Counted(JavaRDD<List<String>> rows, List<Long> starts) {}

    /**
     * A table of a frame's cells, whatever their types.
     *
     * @param frame may have more columns than the head, for cells beyond a file's header
     * @param skipped how many of its first rows are titles or the header
     */
    FrameTable(org.apache.spark.sql.Dataset<Row> frame, Head head, int skipped) {
        this.skipped = skipped;
        String[] names = IntStream.range(0, frame.columns().length)
                .mapToObj(FrameTable::name)
                .toArray(String[]::new);
        text = frame.toDF(names)
                .select(Stream.of(names)
                        .map(name -> col(name).cast(DataTypes.StringType))
                        .toArray(Column[]::new));
        this.head = head;
    }

    static FrameTable of(org.apache.spark.sql.Dataset<Row> frame, String name) {
        StructField[] fields = frame.schema().fields();
        Set<Integer> numeric = IntStream.range(0, fields.length)
                .filter(column -> fields[column].dataType() instanceof NumericType)
                .boxed()
                .collect(Collectors.toSet());
        return new FrameTable(frame, new Head(name, List.of(frame.columns()), numeric, Optional.empty()), 0);
    }

    @Override
    public Head head() {
        return head;
    }

    @Override
    public List<Placed<List<String>>> firstRows(int count) {
        List<Placed<List<String>>> rows = new ArrayList<>();
        Iterators.numbered(
                        counted().rows.take(count).iterator(), counted().starts.get(0))
                .forEachRemaining(rows::add);
        return rows;
    }

    @Override
    public List<String> distinct(int column, int count) {
        Column cells = col(name(column));
        boolean numeric = head.numeric().contains(column);
        return text.select(cells).distinct().orderBy(xxhash64(cells)).takeAsList(count).stream()
                .map(row -> cell(row, 0, numeric))
                .toList();
    }

    @Override
    public long lastPosition() {
        List<Long> starts = counted().starts;
        return starts.get(starts.size() - 1) - 1;
    }

    @Override
    public Dataset<List<Placed<List<String>>>> blocks() {
        return SparkDataset.of(placed().mapPartitions(FrameTable::inBlocks), cluster());
    }

    @Override
    public Dataset<List<Placed<List<String>>>> blocksKeepingTogether(int column) {
        List<String> above = valuesAbovePartitions(column);
        long buckets = lastPosition() / ROWS_IN_A_BLOCK + cluster().partitions();
        JavaRDD<List<Placed<Keyed>>> keyed = placed().mapPartitionsWithIndex(
                        (index, rows) -> inBlocks(keyed(rows, column, above.get(index))), false);
        return SparkDataset.of(keyed, cluster())
                .regroup(
                        rows -> rows,
                        row -> Long.toString(Math.floorMod(row.value().key.hashCode(), buckets)))
                .map(FrameTable::byKey)
                .concat(SparkDataset.of(spark().parallelize(List.of(List.of()), 1), cluster()));
    }

    private record Keyed(String key, List<String> cells) {}

    private static Iterator<Placed<Keyed>> keyed(Iterator<Placed<List<String>>> rows, int column, String above) {
        String[] key = {above};
        int[] run = {0};
        return Iterators.map(rows, row -> {
            String own = row.value().get(column).strip();
            if (!own.isEmpty() || ++run[0] > LONGEST_RUN) {
                key[0] = own.isEmpty() ? "row " + row.position() : own;
                run[0] = 0;
            }
            return row.with(new Keyed(key[0], row.value()));
        });
    }

    private static List<Placed<List<String>>> byKey(List<Placed<Keyed>> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.value().key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .map(row -> row.with(row.value().cells))
                .toList();
    }

    /** For each partition, the last cell before it that is not empty. */
    private List<String> valuesAbovePartitions(int column) {
        List<String> lastCells = counted()
                .rows
                .mapPartitions(rows -> {
                    String last = "";
                    while (rows.hasNext()) {
                        String cell = rows.next().get(column).strip();
                        last = cell.isEmpty() ? last : cell;
                    }
                    return List.of(last).iterator();
                })
                .collect();
        List<String> above = new ArrayList<>(List.of(""));
        lastCells.forEach(last -> above.add(last.isEmpty() ? above.get(above.size() - 1) : last));
        return above;
    }

    private static <T> Iterator<List<T>> inBlocks(Iterator<T> rows) {
        return rows.hasNext()
                ? Iterators.runs(rows, (block, next) -> block.size() < ROWS_IN_A_BLOCK)
                : List.of(List.<T>of()).iterator();
    }

    private JavaRDD<Placed<List<String>>> placed() {
        List<Long> starts = counted().starts;
        return counted()
                .rows
                .mapPartitionsWithIndex((index, rows) -> Iterators.numbered(rows, starts.get(index)), false);
    }

    private SparkDataset.Cluster cluster() {
        int enough = (int) (lastPosition() / MOST_ROWS_IN_A_PARTITION) + 1;
        int given = Math.max(spark().defaultParallelism(), counted().rows.getNumPartitions());
        return new SparkDataset.Cluster(spark(), Math.max(enough, given));
    }

    private JavaSparkContext spark() {
        return JavaSparkContext.fromSparkContext(text.sparkSession().sparkContext());
    }

    private Counted counted() {
        if (counted == null) {
            int above = skipped;
            JavaRDD<Row> given = text.javaRDD()
                    .mapPartitionsWithIndex((index, all) -> Iterators.after(index == 0 ? above : 0, all), false);
            JavaRDD<Row> rows = given.getNumPartitions() > 0 ? given : spark().parallelize(List.of(), 1);
            // A file's first line is its header.
            List<Long> starts = new ArrayList<>(List.of(head.separator().isPresent() ? 2L + skipped : 1L));
            rows.mapPartitions(FrameTable::count)
                    .collect()
                    .forEach(size -> starts.add(starts.get(starts.size() - 1) + size));
            Set<Integer> numeric = head.numeric();
            int width = head.headings().size();
            counted = new Counted(rows.map(row -> cells(row, width, numeric)), starts);
        }
        return counted;
    }

    private static Iterator<Long> count(Iterator<Row> rows) {
        long count = 0;
        for (; rows.hasNext(); rows.next()) {
            count++;
        }
        return List.of(count).iterator();
    }

    private static List<String> cells(Row row, int width, Set<Integer> numeric) {
        int filled = row.size();
        while (filled > width && row.isNullAt(filled - 1)) {
            filled--;
        }
        List<String> cells = new ArrayList<>(filled);
        for (int column = 0; column < filled; column++) {
            cells.add(cell(row, column, numeric.contains(column)));
        }
        return cells;
    }

    /** A whole number loses its ".0", since it may be a SKU or a store. NaN is how data frames often say "no value". */
    private static String cell(Row row, int column, boolean numeric) {
        String text = row.isNullAt(column) ? "" : row.getString(column);
        if (!numeric) {
            return text;
        } else if (text.equals("NaN")) {
            return "";
        }
        return text.contains("E")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    private static String name(int column) {
        return "c" + column;
    }
}
