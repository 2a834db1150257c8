package dev.roime.domain.catalog;

import dev.roime.domain.internal.Parallel;
import dev.roime.domain.objective.Objective;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/** One objective for every item. */
record ItemByItem(Objective objective) implements CatalogObjective {
    @Override
    public String name() {
        return objective.name();
    }

    @Override
    public CatalogOutcome optimize(List<Listing> listings, Executor executor) {
        return CatalogOutcome.of(Parallel.map(listings, listing -> objective.optimize(listing.item()), executor));
    }

    @Override
    public Optional<Objective> forOneItem() {
        return Optional.of(objective);
    }
}
