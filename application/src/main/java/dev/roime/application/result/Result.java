package dev.roime.application.result;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.item.Item;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.OutcomeCode;
import dev.roime.domain.objective.Status;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One objective's answer for one item: a row of output.
 *
 * @param sku the empty string if the item has none
 * @param objective the objective's name
 * @param baseline what today's policy earns, if the item has one
 */
public record Result(String sku, String objective, Outcome outcome, Optional<Baseline> baseline, Labels labels) {

    /** A row for an item without labels. */
    public Result(String sku, String objective, Outcome outcome, Optional<Baseline> baseline) {
        this(sku, objective, outcome, baseline, Labels.NONE);
    }

    /** A row with the SKU and the labels of this item. */
    public Result(ItemDescription item, String objective, Outcome outcome, Optional<Baseline> baseline) {
        this(item.sku(), objective, outcome, baseline, Labels.of(item));
    }
    /** The profit per period and the return of today's policy. */
    public record Baseline(double profitRate, double roime) {}

    /** The row with an objective's answer for an entry. */
    public static Result solving(CatalogEntry entry, Objective objective) {
        if (!(entry instanceof CatalogEntry.Valid valid)) {
            return of((CatalogEntry.Invalid) entry, objective.name());
        }
        Outcome outcome = objective.optimize(valid.item());
        Optional<Notice> doubt = DoubtfulValues.in(objective, outcome);
        return of(valid, objective.name(), doubt.isPresent() ? outcome.noting(doubt.get()) : outcome);
    }

    /** The row for an outcome, with the item's present policy evaluated beside it. */
    public static Result of(CatalogEntry.Valid entry, String objective, Outcome outcome) {
        Item item = entry.item();
        Optional<Baseline> baseline = item.currentPolicy()
                .flatMap(policy -> InventoryCycle.of(item, policy).evaluation())
                .map(today -> new Baseline(today.profitRate(), today.roime()));
        return new Result(entry.description(), objective, RowNotices.added(entry, outcome), baseline);
    }

    /** The row for an entry that could not be read. */
    public static Result of(CatalogEntry.Invalid entry, String objective) {
        Outcome outcome = entry.isDiscontinued()
                ? Outcome.without(Status.EXCLUDED, entry.problem())
                : Outcome.without(
                        Status.INVALID, Notice.about(OutcomeCode.INVALID_VALUE).verbatim(entry.problem()));
        return new Result(
                entry.description(), objective, RowNotices.noting(outcome, entry.notices()), Optional.empty());
    }

    /** Profit per period over today's policy, where both are known. */
    public OptionalDouble profitGain() {
        return baseline.isPresent() && outcome.evaluation().isPresent()
                ? OptionalDouble.of(
                        outcome.evaluation().get().profitRate() - baseline.get().profitRate())
                : OptionalDouble.empty();
    }
}
