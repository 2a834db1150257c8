package dev.roime.domain.dataset;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * A collection whose elements may be spread over threads or machines. Implement it to run on a cluster. The functions
 * that it is given are serializable lambdas, and what they capture and return is plain data that may be copied field by
 * field. A function changes an element only if the dataset that holds it is not used again.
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

    /** The elements that pass a test. */
    Dataset<T> filter(Mapper<? super T, Boolean> test);

    /** A result for each pair of elements. Both datasets must have come from one dataset by {@link #map}. */
    <U, R> Dataset<R> zip(Dataset<U> other, Combiner<? super T, ? super U, ? extends R> function);

    /** The elements of this dataset, and then those of another of the same kind. */
    Dataset<T> concat(Dataset<T> other);

    /** Splits the elements into values, and gives an element for each key, with its values in order of position. */
    <V> Dataset<List<Placed<V>>> regroup(Mapper<? super T, List<Placed<V>>> split, Mapper<Placed<V>, String> key);

    /** For a function that has parallel work within one element, and may capture this. */
    Executor executor();

    /** All elements, in order. */
    List<T> toList();

    /** A pure function that can be sent to another machine. */
    @FunctionalInterface
    interface Mapper<T, R> extends Function<T, R>, Serializable {}

    /** The same with two arguments. */
    @FunctionalInterface
    interface Combiner<T, U, R> extends BiFunction<T, U, R>, Serializable {}

    /** An associative and commutative operation, which may change its first argument and return it. */
    @FunctionalInterface
    interface Merger<V> extends BinaryOperator<V>, Serializable {}
}
