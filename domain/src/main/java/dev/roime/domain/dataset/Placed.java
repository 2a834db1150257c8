package dev.roime.domain.dataset;

import java.util.List;

/** A value with its position in the input, which keeps results independent of how a {@link Dataset} is split. */
public record Placed<T>(long position, T value) {
    public static <T> List<T> values(List<Placed<T>> placed) {
        return placed.stream().map(Placed::value).toList();
    }

    /** Another value in this one's position. */
    public <R> Placed<R> with(R other) {
        return new Placed<>(position, other);
    }
}
