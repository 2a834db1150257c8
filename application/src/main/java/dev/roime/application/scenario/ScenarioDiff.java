package dev.roime.application.scenario;

import java.util.List;

/**
 * What differs between two revisions. Items are matched by SKU; those that share a SKU, or have none, in their order.
 * Results are matched by objective, and objectives that only one side has with each other, so that a MaxROIME plan can
 * be held against a MaxProfit plan.
 *
 * @param changes in the order of {@code after}, and then the items that it no longer has
 * @param unchanged the number of items whose inputs and results are the same in both
 * @param totals one for each matched objective that has totals in both
 */
public record ScenarioDiff(
        Revision before, Revision after, List<ItemChange> changes, long unchanged, List<TotalChange> totals) {
    public ScenarioDiff {
        changes = List.copyOf(changes);
        totals = List.copyOf(totals);
    }

    public static ScenarioDiff between(Scenario before, Scenario after) {
        return new Comparison(before, after).diff();
    }
}
