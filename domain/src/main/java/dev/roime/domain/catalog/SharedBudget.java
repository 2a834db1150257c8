package dev.roime.domain.catalog;

import dev.roime.domain.budget.Allocation;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import java.util.List;
import java.util.concurrent.Executor;

/** The most profit for a total expense. */
record SharedBudget(Budget budget) implements CatalogObjective {
    @Override
    public String name() {
        return Objective.hurdleRate(0).name();
    }

    @Override
    public CatalogOutcome optimize(List<Listing> listings, Executor executor) {
        List<Item> items = listings.stream().map(Listing::item).toList();
        return CatalogOutcome.of(
                Allocation.of(items, budget, index -> listings.get(index).mustStock(), executor));
    }
}
