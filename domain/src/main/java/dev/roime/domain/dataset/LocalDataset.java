package dev.roime.domain.dataset;

import dev.roime.domain.internal.Parallel;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list in memory. Batches have a fixed size and are merged in order, so threads cannot change even the rounding. */
final class LocalDataset<T> implements Dataset<T> {
    /** This many batches are reduced at a time, which bounds the memory that their sums take. */
    private static final int BATCHES = 32;

    private static final int LARGEST_BATCH = 16;

    private final List<T> elements;
    private final Executor executor;

    LocalDataset(List<T> elements, Executor executor) {
        this.elements = elements;
        this.executor = executor;
    }

    @Override
    public <R> Dataset<R> map(Mapper<? super T, ? extends R> function) {
        return new LocalDataset<>(Parallel.<T, R>map(elements, function::apply, executor), executor);
    }

    @Override
    public <V> Map<String, V> reduceByKey(
            Mapper<? super T, String> key, Mapper<? super T, ? extends V> value, Merger<V> merge) {
        int size = Math.min(LARGEST_BATCH, elements.size() / BATCHES + 1);
        Map<String, V> totals = new TreeMap<>();
        for (List<T> wave : split(elements, BATCHES * size)) {
            List<Map<String, V>> parts = Parallel.map(
                    split(wave, size),
                    batch -> {
                        Map<String, V> sums = new TreeMap<>();
                        batch.forEach(element -> sums.merge(key.apply(element), value.apply(element), merge));
                        return sums;
                    },
                    executor);
            parts.forEach(sums -> sums.forEach((name, sum) -> totals.merge(name, sum, merge)));
        }
        return totals;
    }

    @Override
    public Dataset<T> filter(Mapper<? super T, Boolean> test) {
        return new LocalDataset<>(elements.stream().filter(test::apply).toList(), executor);
    }

    @Override
    public <U, R> Dataset<R> zip(Dataset<U> other, Combiner<? super T, ? super U, ? extends R> function) {
        List<U> others = other.toList();
        return new LocalDataset<>(
                Parallel.<R>generate(elements.size(), i -> function.apply(elements.get(i), others.get(i)), executor),
                executor);
    }

    @Override
    public Dataset<T> concat(Dataset<T> other) {
        return new LocalDataset<>(
                Stream.concat(elements.stream(), other.toList().stream()).toList(), executor);
    }

    @Override
    public <V> Dataset<List<Placed<V>>> regroup(
            Mapper<? super T, List<Placed<V>>> split, Mapper<Placed<V>, String> key) {
        Map<String, List<Placed<V>>> groups = this.<List<Placed<V>>>map(split).toList().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Placed::position))
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
        return new LocalDataset<>(List.copyOf(groups.values()), executor);
    }

    @Override
    public Executor executor() {
        return executor;
    }

    @Override
    public List<T> toList() {
        return elements;
    }

    private static <T> List<List<T>> split(List<T> list, int size) {
        return IntStream.iterate(0, from -> from < list.size(), from -> from + size)
                .mapToObj(from -> list.subList(from, Math.min(list.size(), from + size)))
                .toList();
    }
}
