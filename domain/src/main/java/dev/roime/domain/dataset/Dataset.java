package dev.roime.domain.dataset;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * An immutable collection whose elements may be spread over threads or machines. Implement it to run a fit on a
 * cluster. The functions that it is given are pure, and they and their results are serializable.
 */
public interface Dataset<T> {
    /** A list, worked on by an executor that the caller owns. Results do not depend on its number of threads. */
    static <T> Dataset<T> of(List<T> elements, Executor executor) {
        return new LocalDataset<>(List.copyOf(elements), executor);
    }

    /**
     * The result of a function for each element. An iterative method maps each dataset to the next and then reduces
     * that, so a lazy implementation should keep the latest result.
     */
    <R> Dataset<R> map(Mapper<? super T, ? extends R> function);

    /** For each key, the merged values of its elements. The keys are few enough to be gathered in one place. */
    <V> Map<String, V> reduceByKey(
            Mapper<? super T, String> key, Mapper<? super T, ? extends V> value, Merger<V> merge);

    /** The merged values of all elements, of which there must be at least one. */
    default <V> V reduce(Mapper<? super T, ? extends V> value, Merger<V> merge) {
        return this.<V>reduceByKey(element -> "", value, merge)
                .values()
                .iterator()
                .next();
    }

    /** All elements, in order. */
    List<T> toList();

    /** A pure function that can be sent to another machine. */
    @FunctionalInterface
    interface Mapper<T, R> extends Function<T, R>, Serializable {}

    /** An associative and commutative operation, which may change its first argument and return it. */
    @FunctionalInterface
    interface Merger<V> extends BinaryOperator<V>, Serializable {}
}
