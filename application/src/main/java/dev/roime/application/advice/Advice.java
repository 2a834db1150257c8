package dev.roime.application.advice;

import dev.roime.domain.advice.Action;
import dev.roime.domain.objective.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a shop should change, item by item and as a whole. Immutable. */
public final class Advice {
    private final List<AdvisedItem> items;
    private final AdviceSummary summary;
    private final List<FittedHistory> histories;

    private Advice(List<AdvisedItem> items, AdviceSummary summary, List<FittedHistory> histories) {
        this.histories = List.copyOf(histories);
        this.items = List.copyOf(items);
        this.summary = summary;
    }

    public static Advice of(List<AdvisedItem> items, AdviceSummary summary) {
        return new Advice(items, summary, List.of());
    }

    public Advice withHistories(List<FittedHistory> histories) {
        return new Advice(items, summary, histories);
    }

    /** In the history's order. */
    public List<AdvisedItem> items() {
        return items;
    }

    public AdviceSummary summary() {
        return summary;
    }

    /** Empty unless {@linkplain AdviceOptions.Builder#histories asked for}. */
    public List<FittedHistory> histories() {
        return histories;
    }

    /** The items whose price changes, the largest gain or loss first. */
    public List<AdvisedItem> priceChanges() {
        return items.stream()
                .filter(item -> item.action().changesPrice())
                .sorted(Comparator.comparingDouble(
                        item -> -Math.abs(item.figure(AdviceFigure.PRICE_GAIN).orElse(0))))
                .toList();
    }

    /** Whether some item with a sound history gets no advice because a value of it is missing or wrong. */
    public boolean hasInvalidValues() {
        return items.stream()
                .anyMatch(item -> PreparedItem.of(item).hasDemand()
                        && item.result().outcome().status() == Status.INVALID);
    }

    public long count(Action action) {
        return items.stream().filter(item -> item.action() == action).count();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Advice that
                && items.equals(that.items)
                && summary.equals(that.summary)
                && histories.equals(that.histories);
    }

    @Override
    public int hashCode() {
        return Objects.hash(items, summary, histories);
    }
}
