package dev.roime.domain.catalog;

import dev.roime.domain.budget.Budget;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Dataset.Combiner;
import dev.roime.domain.dataset.Dataset.Mapper;
import dev.roime.domain.objective.Objective;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/**
 * A meaning of "best" for a set of items. To add your own, such as one for a supplier's joint orders, implement this
 * interface.
 *
 * <pre>{@code
 * CatalogOutcome plan = CatalogObjective.within(Budget.of(5000)).optimize(listings, executor);
 * }</pre>
 */
public interface CatalogObjective {
    /** The objective for every item. Items with rivals are priced for their group's total. */
    static CatalogObjective each(Objective objective) {
        return new ItemByItem(objective);
    }

    /** The most profit for a total expense per period. Items with rivals are priced for their group's total. */
    static CatalogObjective within(Budget budget) {
        return new SharedBudget(budget);
    }

    /** The name on the result rows. */
    String name();

    /** An outcome for each listing, in order. The answer does not depend on the executor. */
    CatalogOutcome optimize(List<Listing> listings, Executor executor);

    /**
     * The same for a catalogue in parts, at least one, that keep rivals together. By default each part is planned alone,
     * so an objective that ties other items together must override this.
     *
     * @param result takes a part and the outcomes of its listings, with the figures of the whole
     */
    default <P, R> Dataset<R> optimize(
            Dataset<P> parts, Mapper<P, List<Listing>> listings, Combiner<P, CatalogOutcome, R> result) {
        Executor executor = parts.executor();
        return parts.map(part -> result.apply(part, optimize(listings.apply(part), executor)));
    }

    /** The objective that gives the same answers one item at a time while no item has rivals, so that a plan can stream. */
    default Optional<Objective> forOneItem() {
        return Optional.empty();
    }
}
