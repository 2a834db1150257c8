package dev.roime.domain.limit;

import java.io.Serializable;
import java.util.function.Consumer;

record StatedLimit(String name, double value, Statement statement) implements Limit {
    /** Serializable, so that an item can be copied to another machine. */
    interface Statement extends Consumer<Bounds>, Serializable {}

    @Override
    public void restrict(Bounds bounds) {
        statement.accept(bounds);
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}
