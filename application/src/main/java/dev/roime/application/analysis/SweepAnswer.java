package dev.roime.application.analysis;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A sweep, with the unvaried answer that its changes are measured from.
 *
 * @param baseValue the field's present value, if it has one
 * @param base the item's own results, one for each objective
 * @param steps by value, then by objective
 */
public record SweepAnswer(ItemField field, OptionalDouble baseValue, List<Result> base, List<Step> steps) {
    public SweepAnswer {
        base = List.copyOf(base);
        steps = List.copyOf(steps);
    }

    /** The step's value against the present one, as a fraction: −0.5 for half. */
    public OptionalDouble change(Step step) {
        return baseValue.isPresent() ? change(baseValue.getAsDouble(), step.value()) : OptionalDouble.empty();
    }

    /** A figure against the same objective's unvaried one, as a fraction; empty if either is missing or the base is 0. */
    public OptionalDouble change(Step step, Figure figure) {
        Optional<Evaluation> before = base.stream()
                .filter(result -> result.objective().equals(step.result().objective()))
                .findFirst()
                .flatMap(result -> result.outcome().evaluation());
        Optional<Evaluation> after = step.result().outcome().evaluation();
        return before.isPresent() && after.isPresent()
                ? change(before.get().get(figure), after.get().get(figure))
                : OptionalDouble.empty();
    }

    private static OptionalDouble change(double before, double after) {
        double change = (after - before) / Math.abs(before);
        return Double.isFinite(change) ? OptionalDouble.of(change) : OptionalDouble.empty();
    }
}
