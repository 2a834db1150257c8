package dev.roime.spark;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/** Times a command on two executors for made-up chains: {@code benchmarks/run-spark COMMAND MEGABYTES PRODUCTS...}. */
public final class ChainBenchmark {
    private static final int STORES = 50;
    private static final int WEEKS = 104;
    private static final long ROWS_IN_A_FILE = 500_000;

    private ChainBenchmark() {}

    public static void main(String[] arguments) {
        String folder = System.getProperty("roime.folder");
        SparkSession spark = Sessions.on("local-cluster[2,1," + arguments[1] + "]")
                .config("spark.executor.memory", arguments[1] + "m")
                // Spark sets 300 MB aside, and would refuse a smaller executor.
                .config("spark.testing.reservedMemory", Math.min(300L, Long.parseLong(arguments[1]) / 2) << 20)
                .config("spark.jars", System.getProperty("roime.jar"))
                .config("spark.executor.extraJavaOptions", "-XX:+UseSerialGC")
                .getOrCreate();
        AtomicLong nanos = new AtomicLong();
        AtomicLong held = new AtomicLong();
        spark.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                if (task.taskMetrics() != null) {
                    nanos.addAndGet(task.taskMetrics().executorCpuTime()
                            + task.taskMetrics().executorDeserializeCpuTime());
                }
            }

            @Override
            public void onJobEnd(SparkListenerJobEnd job) {
                Stream.of(spark.sparkContext().getRDDStorageInfo())
                        .forEach(kept -> held.accumulateAndGet(kept.memSize() + kept.diskSize(), Math::max));
            }
        });
        System.out.println("rows        seconds  task CPU seconds  largest dataset, MB");
        for (int i = 2; i < arguments.length; i++) {
            MadeUpChain chain = new MadeUpChain(Integer.parseInt(arguments[i]), STORES, WEEKS);
            chain.sales(spark, (int) (2 + chain.rows() / ROWS_IN_A_FILE))
                    .write()
                    .mode("overwrite")
                    .parquet(folder + "/sales");
            chain.productList(spark).write().mode("overwrite").parquet(folder + "/products");
            List<String> call = new ArrayList<>(List.of(
                    arguments[0],
                    folder + "/sales",
                    folder + "/answer",
                    "--products",
                    folder + "/products",
                    "--by",
                    "sku,store"));
            call.addAll(arguments[0].equals("fit") ? List.of("--method", "pooled") : List.of("--order-cost", "5"));
            nanos.set(0);
            held.set(0);
            long start = System.nanoTime();
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            if (Submit.run(call.toArray(String[]::new), messages, () -> spark) != 0) {
                throw new IllegalStateException(messages.toString(StandardCharsets.UTF_8));
            }
            System.out.printf(
                    "%,-11d %7.1f %17.1f %20d%n",
                    chain.rows(), (System.nanoTime() - start) / 1e9, nanos.get() / 1e9, held.get() >> 20);
        }
        spark.stop();
    }
}
