package dev.roime.spark;

import static org.apache.spark.sql.functions.col;

import dev.roime.application.plan.Totals;
import dev.roime.cli.host.ChainResult;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.output.ColumnType;
import dev.roime.formats.output.SplitReport;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** A command's rows, and what it says of the whole. */
public final class Answer {
    private static final String ITEM = "position of the item";
    private static final String ROW = "row of the item";

    private final ChainResult result;
    private final Dataset<Row> rows;

    Answer(ChainResult result, SparkSession spark) {
        this.result = result;
        List<ColumnType> types = result.report().headings().stream()
                .map(SplitReport.Heading::type)
                .toList();
        StructType schema = new StructType().add(ITEM, DataTypes.LongType).add(ROW, DataTypes.IntegerType);
        for (SplitReport.Heading heading : result.report().headings()) {
            schema = schema.add(heading.key(), typeOf(heading.type()));
        }
        JavaRDD<Row> numbered = ((SparkDataset<List<Placed<List<List<Object>>>>>)
                        result.report().rows())
                .rdd()
                .flatMap(List::iterator)
                .flatMap(item -> IntStream.range(0, item.value().size())
                        .mapToObj(index -> row(item, index, types))
                        .iterator());
        rows = spark.createDataFrame(numbered, schema)
                .orderBy(col(ITEM), col(ROW))
                .drop(ITEM, ROW);
    }

    /** The command line's columns, with the items in the order of the input. An empty number is null. */
    public Dataset<Row> rows() {
        return rows;
    }

    /** On the whole, such as rows that could not be read. */
    public List<Notice> notices() {
        return result.notices();
    }

    /** A plan's totals for each objective, with a budget's hurdle rate and bound; for advice, its own come first. */
    public List<Totals> totals() {
        return result.totals();
    }

    /** Whether some row could not be read, or has the status {@code invalid} for a wrong value. */
    public boolean hasInvalidRows() {
        return result.hasInvalidRows();
    }

    List<SplitReport.Heading> headings() {
        return result.report().headings();
    }

    private static DataType typeOf(ColumnType type) {
        return type == ColumnType.COUNT
                ? DataTypes.LongType
                : type.isNumeric() ? DataTypes.DoubleType : DataTypes.StringType;
    }

    private static Row row(Placed<List<List<Object>>> item, int index, List<ColumnType> types) {
        List<Object> cells = item.value().get(index);
        Object[] values = new Object[cells.size() + 2];
        values[0] = item.position();
        values[1] = index;
        for (int column = 0; column < cells.size(); column++) {
            if (!(cells.get(column) instanceof Double number)) {
                values[column + 2] = cells.get(column);
            } else if (Double.isFinite(number)) {
                values[column + 2] = types.get(column) == ColumnType.COUNT ? (Object) number.longValue() : number;
            }
        }
        return RowFactory.create(values);
    }
}
