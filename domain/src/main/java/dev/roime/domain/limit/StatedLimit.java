package dev.roime.domain.limit;

import java.util.function.Consumer;

record StatedLimit(String name, double value, Consumer<Bounds> statement) implements Limit {
    @Override
    public void restrict(Bounds bounds) {
        statement.accept(bounds);
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}
