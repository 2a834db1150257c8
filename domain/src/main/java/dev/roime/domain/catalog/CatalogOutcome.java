package dev.roime.domain.catalog;

import dev.roime.domain.budget.Allocation;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A {@link CatalogObjective}'s answer. Immutable. */
public final class CatalogOutcome {
    private final List<Outcome> outcomes;
    private final OptionalDouble hurdle;
    private final OptionalDouble upperBound;
    private final Optional<Period> period;

    private CatalogOutcome(
            List<Outcome> outcomes, OptionalDouble hurdle, OptionalDouble upperBound, Optional<Period> period) {
        this.outcomes = List.copyOf(outcomes);
        this.hurdle = hurdle;
        this.upperBound = upperBound;
        this.period = period;
    }

    public static CatalogOutcome of(List<Outcome> outcomes) {
        return new CatalogOutcome(outcomes, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    }

    static CatalogOutcome of(Allocation allocation) {
        return new CatalogOutcome(
                allocation.outcomes(),
                OptionalDouble.of(allocation.hurdle()),
                OptionalDouble.of(allocation.upperBound()),
                allocation.period());
    }

    static CatalogOutcome withoutBound(List<Outcome> outcomes, Allocation last) {
        return new CatalogOutcome(outcomes, OptionalDouble.of(last.hurdle()), OptionalDouble.empty(), last.period());
    }

    /** The figures of the whole alone. */
    public CatalogOutcome withoutOutcomes() {
        return new CatalogOutcome(List.of(), hurdle, upperBound, period);
    }

    /** One for each listing, in order, each in its item's own period. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** Under a budget, the return on the last money spent. */
    public OptionalDouble hurdle() {
        return hurdle;
    }

    /** Under a budget, a total profit per period that no plan can exceed. Not known where items have rivals. */
    public OptionalDouble upperBound() {
        return upperBound;
    }

    /** The period of the totals, where the objective sets one. */
    public Optional<Period> period() {
        return period;
    }
}
