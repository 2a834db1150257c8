package dev.roime.domain.objective;

import dev.roime.domain.internal.Require;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.item.Item;

/** Maximises {@code G − rate·C}, which is MaxProfit with every cost multiplied by {@code 1 + rate}. */
public record HurdleRate(double rate) implements Objective {
    public HurdleRate {
        rate = Require.notNegative("hurdle", rate, "Write a return of 20% as 0.2 or 20%.");
    }

    @Override
    public String name() {
        return "hurdle";
    }

    @Override
    public Outcome optimize(Item item) {
        return Outcomes.of(item, Criterion.profitOver(rate));
    }
}
