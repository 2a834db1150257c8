package dev.roime.domain.objective;

import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.item.Item;

/** Maximises a function of the user's, with the general solver. */
record Maximizing(String name, Criterion criterion) implements Objective {
    @Override
    public Outcome optimize(Item item) {
        return Outcomes.of(item, criterion);
    }
}
