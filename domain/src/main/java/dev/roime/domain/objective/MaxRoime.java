package dev.roime.domain.objective;

import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.item.Item;

/** Maximises {@code R = G/C}: in closed form for the paper's model. */
record MaxRoime() implements Objective {
    @Override
    public String name() {
        return "roime";
    }

    @Override
    public Outcome optimize(Item item) {
        return Outcomes.of(item, Criterion.RETURN);
    }
}
