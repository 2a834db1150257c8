package dev.roime.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar on two executors, each a process of its own. */
class ClusterIT {
    private static final String JAR = System.getProperty("roime.jar", "target/roime-spark.jar");
    private static final MadeUpChain CHAIN = new MadeUpChain(12, 3, 60);
    private static final String[] FIT = {"--by", "sku,store", "--method", "pooled"};
    private static final String[] ADVISE = {"--by", "sku,store", "--order-cost", "5", "--lead-time", "3days"};

    /** Among the rounds of the fit, when the executors hold its state. */
    private static final int JOB_TO_KILL_IN = 16;

    private static SparkSession spark;
    private static List<List<String>> localFit;
    private static List<List<String>> localAdvice;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        spark = Sessions.on("local-cluster[2,1,1024]")
                .config("spark.jars", JAR)
                .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
                .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
                .config("spark.cores.max", 2)
                .config("spark.shuffle.io.maxRetries", 0)
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .getOrCreate();
        Runs runs = new Runs(spark, folder);
        Path sales = runs.file("sales.csv", CHAIN.sales(spark, 1));
        String products = runs.file("products.csv", CHAIN.productList(spark)).toString();
        localFit = Runs.bySku(runs.local("fit", sales, with(FIT, products)).table());
        localAdvice =
                Runs.bySku(runs.local("advise", sales, with(ADVISE, products)).table());
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    /** The last is more than one task merges at once, and more than there are products. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 33})
    void theFitIsTheLocalOne(int partitions) {
        Runs.assertAgree(Runs.bySku(fit(CHAIN.sales(spark, 2).repartition(partitions))), localFit);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void theAdviceIsTheLocalOne(int partitions) {
        Answer advice = RoimeOnSpark.withOptions(ADVISE)
                .withProducts(CHAIN.productList(spark))
                .advise(CHAIN.sales(spark, 2).repartition(partitions));

        Runs.assertAgree(Runs.bySku(Runs.table(advice.rows())), localAdvice);
    }

    @Test
    void aKilledExecutorChangesNoBit() {
        Dataset<Row> sales = CHAIN.sales(spark, 4);
        List<List<String>> undisturbed = fit(sales);
        Killer killer = new Killer();
        spark.sparkContext().addSparkListener(killer);

        List<List<String>> disturbed = fit(sales);

        assertThat(killer.lost).isCompleted();
        assertThat(disturbed).isEqualTo(undisturbed);
    }

    @Test
    void theJarHoldsNothingThatSparkHas() throws IOException {
        try (JarFile jar = new JarFile(JAR)) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .allMatch(name -> name.matches(
                            "(dev/roime|picocli|org/hipparchus|de/siegmar|com/esotericsoftware/kryo/kryo5)/.*"));
        }
    }

    /** Kills one of this test's executors as a task starts. */
    private static final class Killer extends SparkListener {
        private final AtomicInteger jobs = new AtomicInteger();
        private final CompletableFuture<String> lost = new CompletableFuture<>();
        private boolean killed;

        @Override
        public void onJobStart(SparkListenerJobStart job) {
            jobs.incrementAndGet();
        }

        @Override
        public void onTaskStart(SparkListenerTaskStart task) {
            if (!killed && jobs.get() >= JOB_TO_KILL_IN) {
                String executor = "--executor-id " + task.taskInfo().executorId() + " ";
                killed = ProcessHandle.current()
                        .children()
                        .filter(child -> commandLine(child).contains(executor))
                        .anyMatch(ProcessHandle::destroyForcibly);
            }
        }

        @Override
        public void onExecutorRemoved(SparkListenerExecutorRemoved executor) {
            lost.complete(executor.executorId());
        }

        private static String commandLine(ProcessHandle process) {
            return process.info().commandLine().orElse("");
        }
    }

    private static List<List<String>> fit(Dataset<Row> sales) {
        return Runs.table(RoimeOnSpark.withOptions(FIT)
                .withProducts(CHAIN.productList(spark))
                .fit(sales)
                .rows());
    }

    private static String[] with(String[] options, String products) {
        return Stream.concat(Stream.of(options), Stream.of("--products", products))
                .toArray(String[]::new);
    }
}
