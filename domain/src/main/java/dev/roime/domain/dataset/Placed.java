package dev.roime.domain.dataset;

import java.util.List;
import java.util.stream.IntStream;

/** A value with its position in the input, which keeps results independent of how a {@link Dataset} is split. */
public record Placed<T>(long position, T value) {
    /** Each value at its index. */
    public static <T> List<Placed<T>> inOrder(List<T> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Placed<>(i, values.get(i)))
                .toList();
    }

    public static <T> List<T> values(List<Placed<T>> placed) {
        return placed.stream().map(Placed::value).toList();
    }

    /** Another value in this one's position. */
    public <R> Placed<R> with(R other) {
        return new Placed<>(position, other);
    }
}
