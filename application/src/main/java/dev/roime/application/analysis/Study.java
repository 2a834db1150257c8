package dev.roime.application.analysis;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.item.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** The analyses that one item's charts are drawn from. One that does not apply to the item is left out. */
public final class Study {

    private static final int PRICE_STEPS = 61;
    private static final int FRONTIER_STEPS = 31;

    private final ItemDescription item;
    private final Goal goal;
    private final AnalyzeItem analysis;

    private Study(ItemDescription item, Goal goal, AnalyzeItem analysis) {
        this.item = item;
        this.goal = goal;
        this.analysis = analysis;
    }

    /** Each part is computed when it is asked for. Throws {@link InvalidValueException} for a bad item. */
    public static Study of(ItemDescription item, Goal goal, AnalyzeItem analysis) {
        item.toItem();
        return new Study(item, goal, analysis);
    }

    /** The best policies at fixed prices. */
    public Optional<SweepAnswer> prices() {
        return sweep(new SweepRequest(
                ItemField.PRICE, OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.of(PRICE_STEPS)));
    }

    public Optional<List<Step>> frontier() {
        return attempt(() -> analysis.frontier(item, OptionalInt.of(FRONTIER_STEPS)));
    }

    public Optional<Sensitivity> sensitivity() {
        return attempt(() -> analysis.sensitivity(item, goal));
    }

    public Optional<Thresholds> thresholds() {
        return attempt(() -> analysis.thresholds(item));
    }

    /** Each parameter from half to one and a half times its value. */
    public List<SweepAnswer> sweeps() {
        return Arrays.stream(Parameter.values())
                .map(parameter -> ItemField.withKey(parameter.key()).orElseThrow())
                .flatMap(field -> sweep(SweepRequest.of(field)).stream())
                .toList();
    }

    private Optional<SweepAnswer> sweep(SweepRequest request) {
        return attempt(() -> analysis.sweep(item, goal, request));
    }

    private static <T> Optional<T> attempt(Supplier<T> analysis) {
        try {
            return Optional.of(analysis.get());
        } catch (InvalidValueException inapplicable) {
            // The item is sound, so the refusal is of the analysis, such as ±50% of a zero.
            return Optional.empty();
        }
    }
}
