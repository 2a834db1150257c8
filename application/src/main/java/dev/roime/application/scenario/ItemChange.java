package dev.roime.application.scenario;

import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.domain.policy.Figure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One item's result in two revisions, where its inputs or that result differ.
 *
 * @param before empty if the item was added
 * @param after empty if the item was removed
 */
public record ItemChange(String sku, Optional<Side> before, Optional<Side> after) {
    /** The item and its result in one of the revisions, with its action and intervals if that is advice. */
    public record Side(ItemDescription item, Result result, Optional<AdvisedItem> advice) {
        /** A side in a plan. */
        public Side(ItemDescription item, Result result) {
            this(item, result, Optional.empty());
        }

        public OptionalDouble figure(Figure figure) {
            return result.outcome().evaluation().stream()
                    .mapToDouble(evaluation -> evaluation.get(figure))
                    .findFirst();
        }
    }

    /** The objective of the second revision's result, or of the first's if the item was removed. */
    public String objective() {
        return after.or(() -> before).orElseThrow().result().objective();
    }

    /** The fields whose values differ, in the table's order; none if the item was added or removed. */
    public List<ItemField> changedFields() {
        if (before.isEmpty() || after.isEmpty()) {
            return List.of();
        }
        ItemDescription was = before.get().item();
        ItemDescription is = after.get().item();
        return Arrays.stream(ItemField.values())
                .filter(field -> !was.number(field).equals(is.number(field))
                        || !was.text(field).equals(is.text(field)))
                .toList();
    }

    /** After less before. Empty unless both have the figure, and for a rate or a time if the period changed. */
    public OptionalDouble change(Figure figure) {
        if (before.isEmpty()
                || after.isEmpty()
                || (dependsOnPeriod(figure) && periodChanged(before.get(), after.get()))) {
            return OptionalDouble.empty();
        }
        return difference(before.get().figure(figure), after.get().figure(figure));
    }

    static OptionalDouble difference(OptionalDouble before, OptionalDouble after) {
        return before.isPresent() && after.isPresent()
                ? OptionalDouble.of(after.getAsDouble() - before.getAsDouble())
                : OptionalDouble.empty();
    }

    private static boolean dependsOnPeriod(Figure figure) {
        return figure == Figure.PROFIT_RATE || figure == Figure.EXPENSE_RATE || figure == Figure.CYCLE_TIME;
    }

    private static boolean periodChanged(Side before, Side after) {
        Optional<String> was = before.item().text(ItemField.PERIOD);
        Optional<String> is = after.item().text(ItemField.PERIOD);
        return was.isPresent() && is.isPresent() && !was.get().equalsIgnoreCase(is.get());
    }
}
