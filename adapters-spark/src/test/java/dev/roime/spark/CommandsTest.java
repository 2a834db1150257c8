package dev.roime.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every command gives on Spark what it gives on the command line. */
class CommandsTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final String PRODUCTS = EXAMPLES.resolve("products.csv").toString();
    private static final String CATALOG = """
            sku,unit_cost,order_cost,holding_cost,current_price,current_demand,price_elasticity,stock_elasticity,max_price_change
            A,5,40,0.5,10,80,-3,0,10%
            =B,6,40,0.5,10,120,-2.5,0,10%
            C,five,40,0.5,10,80,-3,0,10%
            a,4,40,0.5,9,60,-3,0,10%
            D,5,40,0,5,10,80,-3,0,10%
            """;

    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = Sessions.on("local[2]").getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private Runs runs() {
        return new Runs(spark, folder);
    }

    @Test
    void advisesOnOrderLinesAndSaysTheSameOfTheWhole() {
        Path orders = EXAMPLES.resolve("orders.csv");
        String[] options = {"--products", PRODUCTS, "--order-cost", "20"};

        List<String> said =
                runs().agreeing("advise", orders, options).messages().lines().toList();

        // These lines name no item, whose choice may differ.
        assertThat(runs().local("advise", orders, options).messages().lines())
                .filteredOn(line -> line.matches("(Read|This fit|Left out|Marked|Assumed) .*"))
                .hasSizeGreaterThan(4)
                .isSubsetOf(said);
    }

    @Test
    void cleansSalesAndFitsItsOwnHistory() throws IOException {
        runs().agreeing("sales", EXAMPLES.resolve("orders.csv"), "--products", PRODUCTS);

        runs().agreeing("fit", Files.move(folder.resolve("spark.csv"), folder.resolve("history.csv")));
    }

    @Test
    void keepsAnOrderWholeAcrossPartitionsAndJoinsTheListLoosely() throws IOException {
        StringBuilder lines = new StringBuilder("order_id,date,status,sku,name,quantity,price\n");
        for (int order = 0; order < 60; order++) {
            lines.append(order + "," + LocalDate.of(2024, 1, 1).plusDays(order) + ","
                            + (order % 7 == 0 ? "cancelled" : "paid"))
                    .append(",007,Tea," + (1 + order % 3) + ",4\n,,,,Tea,1,4\n,,,,Cup,2,9\n,,,P,Postage,1,3\n");
        }
        Path orders = runs().file("orders.csv", lines.toString());
        Path list = runs().file("list.csv", "sku,name,unit_cost\n7,Tea,2\nC1,cup,5\nZ,Unsold,1\n");

        Answer answer = RoimeOnSpark.withOptions()
                .withProducts(spark.read().option("header", true).csv(list.toString()))
                .sales(inPartitions(spark.read().option("header", true).csv(orders.toString()), 7));

        Runs.assertAgree(
                Runs.table(answer.rows()),
                runs().local("sales", orders, "--products", list.toString()).table());
        assertThat(answer.notices())
                .extracting(Notice::code)
                .contains("not_goods", "never_sold")
                .doesNotContain("not_in_product_list");
    }

    @Test
    void aBadRowIsARowWithAStatus() throws IOException {
        Runs.Run run = runs().agreeing("plan", runs().file("catalog.csv", CATALOG), "--objective", "both");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.table()).filteredOn(row -> row.contains("invalid")).hasSize(4);
        assertThat(run.table())
                .filteredOn(row -> row.toString().contains("duplicate_sku"))
                .hasSize(2);
    }

    @Test
    void sharesABudgetAndReportsItsBound() throws IOException {
        Runs.Run run = runs().agreeing("plan", runs().file("catalog.csv", CATALOG), "--budget", "1200");

        assertThat(run.messages()).contains("No plan within this budget can earn more than");
    }

    @Test
    void sharesABudgetAmongRivals() throws IOException {
        runs().agreeing("plan", runs().file("catalog.csv", CATALOG), "--budget", "2000", "--diversion", "0.3");
    }

    @Test
    void plansTheDataFrameOfAFit() {
        MadeUpChain chain = new MadeUpChain(4, 2, 30);
        Dataset<Row> fitted = RoimeOnSpark.withOptions("--by", "sku,store", "--method", "pooled")
                .withProducts(chain.productList(spark))
                .fit(chain.sales(spark, 2))
                .rows();

        Answer plan = RoimeOnSpark.withOptions(
                        "--order-cost", "5", "--holding-rate", "25%/year", "--max-price-change", "10%")
                .plan(fitted);

        assertThat(plan.rows().schema().apply("price").dataType()).isEqualTo(DataTypes.DoubleType);
        assertThat(Runs.table(plan.rows().select("status", "message")).subList(1, 9))
                .allMatch(row -> row.contains("optimal"));
        assertThat(plan.totals().get(0).profitRate()).isPositive();
    }

    @Test
    void anEmptyCatalogueHasAnEmptyPlan() throws IOException {
        runs().agreeing(
                        "plan",
                        runs().file("catalog.csv", CATALOG.lines().findFirst().orElseThrow()));
    }

    @Test
    void aMissingColumnIsRefusedBeforeAnyJob() {
        // Any job on this frame would fail in another way.
        Dataset<Row> sales = new MadeUpChain(2, 1, 9)
                .sales(spark, 2)
                .filter("raise_error(sku) is null")
                .repartition(3);
        RoimeOnSpark roime = RoimeOnSpark.withOptions();

        assertThatThrownBy(() -> roime.fit(sales.drop("units")))
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining("no column for units");
        assertThatThrownBy(() -> roime.advise(sales.drop("date", "store")))
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining("no column for date");
        assertThatThrownBy(() -> roime.withProducts(sales.select("price")).fit(sales))
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining("no column for sku");
        assertThatThrownBy(() -> RoimeOnSpark.withOptions("--control", "rain").fit(sales))
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining("rain");
        assertThatThrownBy(() -> roime.plan(sales))
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining("order_cost");
    }

    @Test
    void replacesAnOutputWholeOrNotAtAll() throws IOException {
        Path catalog = runs().file("catalog.csv", CATALOG);
        Path output = folder.resolve("plan");
        runs().submit("plan", catalog, output);
        runs().submit("plan", catalog, output, "--objective", "both");

        Runs.Run failed = runs().submit("plan", catalog, output, "--budget", "1", "--must-stock", "yes");

        assertThat(failed.status()).isEqualTo(2);
        assertThat(failed.messages()).contains("budget is too small");
        assertThat(spark.read().parquet(output.toString()).count()).isEqualTo(10);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(catalog, output);
        }
    }

    @Test
    void refusesToReplaceTheInputOrAFolderOfOtherFiles() throws IOException {
        Path catalog = runs().file("catalog.csv", CATALOG);
        Path other = Files.createDirectory(folder.resolve("letters"));
        Files.writeString(other.resolve("letter.txt"), "Keep me");

        assertThat(runs().submit("plan", catalog, catalog).messages()).contains("would overwrite");
        assertThat(runs().submit("plan", catalog, other).messages()).contains("is not replaced");
        assertThat(runs().submit("plan", folder.resolve("none.csv"), folder.resolve("plan"))
                        .messages())
                .contains("no such file");
        assertThat(catalog).hasContent(CATALOG);
        assertThat(other.resolve("letter.txt")).exists();
    }

    /** In order, unlike {@code repartition}. */
    private static Dataset<Row> inPartitions(Dataset<Row> frame, int partitions) {
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(frame.collectAsList(), partitions),
                frame.schema());
    }
}
