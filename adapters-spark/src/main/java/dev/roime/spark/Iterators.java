package dev.roime.spark;

import dev.roime.domain.dataset.Placed;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Lazy steps on a partition, which need not fit in memory. */
final class Iterators {
    private Iterators() {}

    /** Unlike a stream's iterator, this takes no element before it is asked for one. */
    static <T, R> Iterator<R> map(Iterator<T> elements, Function<T, R> function) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return elements.hasNext();
            }

            @Override
            public R next() {
                return function.apply(elements.next());
            }
        };
    }

    static <T> Iterator<T> after(int skipped, Iterator<T> elements) {
        for (int i = 0; i < skipped && elements.hasNext(); i++) {
            elements.next();
        }
        return elements;
    }

    static <T> Iterator<Placed<T>> numbered(Iterator<T> elements, long first) {
        long[] next = {first};
        return map(elements, element -> new Placed<>(next[0]++, element));
    }

    /** Runs of consecutive elements. An element joins the run before it if that passes the test with it. */
    static <T> Iterator<List<T>> runs(Iterator<T> elements, BiPredicate<List<T>, T> joins) {
        return new Iterator<>() {
            private List<T> run = new ArrayList<>();

            @Override
            public boolean hasNext() {
                return !run.isEmpty() || elements.hasNext();
            }

            @Override
            public List<T> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                List<T> whole = run;
                run = new ArrayList<>();
                while (run.isEmpty() && elements.hasNext()) {
                    T element = elements.next();
                    (whole.isEmpty() || joins.test(whole, element) ? whole : run).add(element);
                }
                return whole;
            }
        };
    }
}
