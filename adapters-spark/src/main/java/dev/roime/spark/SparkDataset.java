package dev.roime.spark;

import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A lazy dataset on an RDD. A reduction keeps its elements, packed, in memory or on disk, and releases those that they
 * came from. Every order is fixed, so a task that runs again gives the same bits. Not thread-safe.
 */
final class SparkDataset<T> implements Dataset<T> {
    /** No task, nor the driver, merges more partial sums than this at once. */
    private static final int FAN_IN = 32;

    /** A task carries its lineage back to the last shuffle, and a long one overflows the stack. */
    private static final int MOST_STEPS_WITHOUT_SHUFFLE = 40;

    private enum TaskThread implements Executor {
        ALONE;

        @Override
        public void execute(Runnable work) {
            work.run();
        }
    }

    private final Cluster cluster;
    private final List<SparkDataset<?>> parents;
    private final Supplier<JavaRDD<T>> derivation;
    private final int steps;
    private @Nullable JavaRDD<T> elements;
    private @Nullable JavaRDD<byte[]> kept;

    /** @param partitions how many a shuffle makes */
    record Cluster(JavaSparkContext spark, int partitions) {}

    private SparkDataset(Cluster cluster, List<SparkDataset<?>> parents, int steps, Supplier<JavaRDD<T>> derivation) {
        this.cluster = cluster;
        this.parents = parents;
        this.steps = steps;
        this.derivation = derivation;
    }

    static <T> SparkDataset<T> of(JavaRDD<T> elements, Cluster cluster) {
        return new SparkDataset<>(cluster, List.of(), 0, () -> elements);
    }

    @Override
    public <R> Dataset<R> map(Mapper<? super T, ? extends R> function) {
        Shipped<Mapper<? super T, ? extends R>> shipped = ship(function);
        return then(() -> rdd().map(element -> shipped.get().apply(element)), List.of(this));
    }

    @Override
    public Dataset<T> filter(Mapper<? super T, Boolean> test) {
        Shipped<Mapper<? super T, Boolean>> shipped = ship(test);
        return then(() -> rdd().filter(element -> shipped.get().apply(element)), List.of(this));
    }

    @Override
    public <U, R> Dataset<R> zip(Dataset<U> other, Combiner<? super T, ? super U, ? extends R> function) {
        Shipped<Combiner<? super T, ? super U, ? extends R>> shipped = ship(function);
        SparkDataset<U> second = (SparkDataset<U>) other;
        return then(
                () -> rdd().zip(second.rdd()).map(pair -> shipped.get().apply(pair._1(), pair._2())),
                List.of(this, second));
    }

    @Override
    public Dataset<T> concat(Dataset<T> other) {
        SparkDataset<T> second = (SparkDataset<T>) other;
        Cluster wider = cluster.partitions >= second.cluster.partitions ? cluster : second.cluster;
        return new SparkDataset<>(
                wider, List.of(this, second), Math.max(steps, second.steps) + 1, () -> rdd().union(second.rdd()));
    }

    @Override
    public <V> Dataset<List<Placed<V>>> regroup(
            Mapper<? super T, List<Placed<V>>> split, Mapper<Placed<V>, String> key) {
        Shipped<Mapper<T, Map<String, List<Placed<V>>>>> grouping =
                ship(element -> split.apply(element).stream().collect(Collectors.groupingBy(key)));
        return new SparkDataset<>(
                cluster,
                List.of(this),
                0,
                () -> rdd().flatMapToPair(element -> Iterators.map(
                                grouping.get().apply(element).entrySet().iterator(),
                                group -> new Tuple2<>(group.getKey(), Packing.pack(group.getValue()))))
                        .repartitionAndSortWithinPartitions(new HashPartitioner(cluster.partitions))
                        .mapPartitions(sorted -> Iterators.map(
                                Iterators.runs(
                                        sorted, (run, next) -> run.get(0)._1().equals(next._1())),
                                SparkDataset::group)));
    }

    @Override
    public <V> Map<String, V> reduceByKey(
            Mapper<? super T, String> key, Mapper<? super T, ? extends V> value, Merger<V> merge) {
        Shipped<Mapper<T, Map<String, V>>> entry = ship(element -> Map.of(key.apply(element), value.apply(element)));
        Shipped<Merger<V>> merger = ship(merge);
        keep();
        JavaRDD<byte[]> sums = rdd().mapPartitions(some -> packedSum(Iterators.map(some, entry.get()), merger.get()));
        while (sums.getNumPartitions() > FAN_IN) {
            sums = gathered(sums, FAN_IN)
                    .mapPartitions(some -> packedSum(Iterators.map(some, Packing::unpack), merger.get()));
        }
        List<byte[]> partial = run(sums::collect);
        parents.forEach(SparkDataset::release);
        return sum(Iterators.map(partial.iterator(), Packing::unpack), merge);
    }

    @Override
    public Executor executor() {
        return TaskThread.ALONE;
    }

    @Override
    public List<T> toList() {
        return run(rdd().map(Packing::pack)::collect).stream()
                .map(Packing::<T>unpack)
                .toList();
    }

    JavaRDD<T> rdd() {
        if (elements == null) {
            elements = derivation.get();
        }
        return elements;
    }

    /** Runs a job. A task's refusal of the input is thrown as it is. */
    static <R> R run(Supplier<R> job) {
        try {
            return job.get();
        } catch (Exception failed) {
            for (Throwable cause = failed; cause != null; cause = cause.getCause()) {
                if (cause instanceof RoimeException || cause instanceof InvalidValueException) {
                    throw (RuntimeException) cause;
                }
            }
            throw failed;
        }
    }

    private <F> Shipped<F> ship(F function) {
        return Shipped.of(function, cluster.spark);
    }

    private <R> SparkDataset<R> then(Supplier<JavaRDD<R>> step, List<SparkDataset<?>> from) {
        return steps < MOST_STEPS_WITHOUT_SHUFFLE
                ? new SparkDataset<>(cluster, from, steps + 1, step)
                : new SparkDataset<>(
                        cluster,
                        from,
                        0,
                        () -> gathered(step.get().map(Packing::pack), 1).map(Packing::unpack));
    }

    private void keep() {
        if (kept == null) {
            kept = rdd().map(Packing::pack);
            elements = kept.map(Packing::unpack);
        }
        if (kept.getStorageLevel().equals(StorageLevel.NONE())) {
            kept.persist(StorageLevel.MEMORY_AND_DISK_SER());
        }
    }

    /** Lets go of the nearest elements that were kept. They can still be computed again. */
    private void release() {
        if (kept == null) {
            parents.forEach(SparkDataset::release);
        } else if (!kept.getStorageLevel().equals(StorageLevel.NONE())) {
            kept.unpersist(false);
        }
    }

    private static <V> List<Placed<V>> group(List<Tuple2<String, byte[]>> pieces) {
        return pieces.stream()
                .flatMap(piece -> Packing.<List<Placed<V>>>unpack(piece._2()).stream())
                .sorted(Comparator.comparingLong(Placed::position))
                .toList();
    }

    private static <V> Iterator<byte[]> packedSum(Iterator<Map<String, V>> parts, Merger<V> merge) {
        return List.of(Packing.pack(sum(parts, merge))).iterator();
    }

    private static <V> Map<String, V> sum(Iterator<Map<String, V>> parts, Merger<V> merge) {
        Map<String, V> sums = new TreeMap<>();
        parts.forEachRemaining(part -> part.forEach((key, value) -> sums.merge(key, value, merge)));
        return sums;
    }

    /** Shuffles each run of so many partitions into one, in order. */
    private static JavaRDD<byte[]> gathered(JavaRDD<byte[]> elements, int run) {
        JavaRDD<Tuple2<Long, byte[]>> numbered = elements.mapPartitionsWithIndex(
                (index, some) -> Iterators.map(
                        Iterators.numbered(some, (long) index << Integer.SIZE),
                        each -> new Tuple2<>(each.position(), each.value())),
                false);
        return JavaPairRDD.fromJavaRDD(numbered)
                .repartitionAndSortWithinPartitions(new ByRun(elements.getNumPartitions(), run))
                .values();
    }

    private static final class ByRun extends Partitioner {
        private static final long serialVersionUID = 1;

        private final int partitions;
        private final int run;

        ByRun(int partitions, int run) {
            this.partitions = partitions;
            this.run = run;
        }

        @Override
        public int numPartitions() {
            return (partitions + run - 1) / run;
        }

        @Override
        public int getPartition(Object key) {
            return (int) ((Long) key >> Integer.SIZE) / run;
        }
    }
}
