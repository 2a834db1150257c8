package dev.roime.domain.objective;

import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.item.Item;

/** Maximises {@code G}: by the root of one equation for the paper's model. */
record MaxProfit() implements Objective {
    @Override
    public String name() {
        return "profit";
    }

    @Override
    public Outcome optimize(Item item) {
        return Outcomes.of(item, Criterion.profitOver(0));
    }
}
