package dev.roime.spark;

import dev.roime.application.RoimeException;
import dev.roime.cli.ChainCall;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Roime's commands from a DataFrame to a DataFrame. Columns and options are those of the command line. Immutable.
 *
 * <pre>{@code
 * Answer advice = RoimeOnSpark.withOptions("--by", "sku,store", "--order-cost", "20")
 *         .withProducts(products)
 *         .advise(sales);
 * advice.rows().write().parquet("advice");
 * }</pre>
 *
 * Each command runs Spark jobs, and reads its input several times. Before the first job it throws {@link
 * RoimeException} for a missing column or an unknown option, and {@link dev.roime.domain.InvalidValueException} for an
 * option's wrong value.
 */
public final class RoimeOnSpark {
    private final List<String> options;
    private final Optional<Dataset<Row>> products;

    private RoimeOnSpark(List<String> options, Optional<Dataset<Row>> products) {
        this.options = options;
        this.products = products;
    }

    public static RoimeOnSpark withOptions(String... options) {
        return new RoimeOnSpark(List.of(options), Optional.empty());
    }

    /** With the product list for the commands that read sales. */
    public RoimeOnSpark withProducts(Dataset<Row> list) {
        return new RoimeOnSpark(options, Optional.of(list));
    }

    public Answer sales(Dataset<Row> sales) {
        return answer("sales", sales, "The sales table");
    }

    public Answer fit(Dataset<Row> sales) {
        return answer("fit", sales, "The sales table");
    }

    public Answer advise(Dataset<Row> sales) {
        return answer("advise", sales, "The sales table");
    }

    /** Takes the rows of {@link #fit} as they are. */
    public Answer plan(Dataset<Row> catalog) {
        if (products.isPresent()) {
            throw RoimeException.invalidInput("A plan takes no product list. Give it to the fit.");
        }
        return answer("plan", catalog, "The catalogue");
    }

    private Answer answer(String command, Dataset<Row> input, String name) {
        ChainCall call = ChainCall.parse(
                Stream.concat(Stream.of(command, "-", "-"), options.stream()).toArray(String[]::new));
        if (call.products().isPresent()) {
            throw RoimeException.invalidInput(
                    "--products names a file. Give the list as a DataFrame, by withProducts.");
        }
        return new Answer(
                call.answer(
                        FrameTable.of(input, name),
                        products.map(list -> FrameTable.of(list, "The product list")),
                        message -> {}),
                input.sparkSession());
    }
}
