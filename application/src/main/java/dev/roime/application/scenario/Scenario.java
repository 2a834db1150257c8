package dev.roime.application.scenario;

import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.FitRemarks;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Result;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.sales.SalesNotice;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A revision with its items, in the catalogue's order, and their results as they were computed.
 *
 * @param advised the same items with their actions and intervals, if the revision is advice; otherwise none
 */
public record Scenario(Revision revision, List<PlannedItem> items, List<AdvisedItem> advised) {
    public static final int MAX_ITEMS = 200_000;

    public Scenario {
        checkSize(items.size());
        items = List.copyOf(items);
        advised = List.copyOf(advised);
        if (advised.size() != (revision.advice().isPresent() ? items.size() : 0)) {
            throw new InvalidValueException(
                    "results",
                    "of " + revision.ref() + " must each have an action if it is advice, and none if it is a plan.");
        }
    }

    /** A scenario that is a plan. */
    public Scenario(Revision revision, List<PlannedItem> items) {
        this(revision, items, List.of());
    }

    /** A scenario that is advice. */
    public static Scenario ofAdvice(Revision revision, List<AdvisedItem> advised) {
        return new Scenario(
                revision,
                advised.stream()
                        .map(row -> restore(row.item(), Optional.empty(), List.of(row.result())))
                        .toList(),
                advised);
    }

    /** The advice as it was saved, unless this is a plan. */
    public Optional<Advice> advice() {
        return revision.advice().map(summary -> Advice.of(advised, summary));
    }

    /** Refuses a number of items that a scenario cannot hold. */
    public static void checkSize(long items) {
        if (items > MAX_ITEMS) {
            throw new RoimeException(
                    RoimeException.Kind.LIMIT_EXCEEDED,
                    String.format(
                            Locale.ROOT,
                            "A scenario holds at most %,d items, and this has more. Nothing was saved. Split the catalogue.",
                            MAX_ITEMS));
        }
    }

    /**
     * Puts a stored item together again. The results stay as they are even if today's rules refuse the item.
     *
     * @param problem what {@link #problemOf} gave when the item was stored
     */
    public static PlannedItem restore(ItemDescription description, Optional<String> problem, List<Result> results) {
        CatalogEntry entry = problem.isPresent()
                ? new CatalogEntry.Invalid(description, problem.get())
                : CatalogEntry.of(description);
        // A discontinued item has no demand, and must stay excluded when it is planned again.
        for (Result result : results) {
            Outcome outcome = result.outcome();
            if (entry instanceof CatalogEntry.Invalid
                    && outcome.status() == Status.EXCLUDED
                    && outcome.codes().contains(SalesNotice.DISCONTINUED.key())) {
                entry = new FitRemarks(FitStatus.DISCONTINUED.key(), outcome.codes(), outcome.message())
                        .withoutDemand(description, UnaryOperator.identity())
                        .orElseThrow();
            }
        }
        return new PlannedItem(entry, results);
    }

    /** Why the item's row could not be read when it was planned. A refusal by later rules is no part of the record. */
    public static Optional<String> problemOf(PlannedItem item) {
        return item.entry() instanceof CatalogEntry.Invalid invalid
                        && item.results().stream()
                                .allMatch(result -> result.outcome().status() == Status.INVALID)
                ? Optional.of(invalid.problem())
                : Optional.empty();
    }

    /**
     * The items, to plan again. A row that was invalid stays so, because the value that could not be read is not kept.
     *
     * @param revise changes each valid item, for instance by filling in defaults
     */
    public ItemSource catalog(UnaryOperator<ItemDescription> revise) {
        return ItemSource.of(items.stream()
                .map(PlannedItem::entry)
                .map(entry -> entry instanceof CatalogEntry.Valid
                        ? CatalogEntry.of(revise.apply(entry.description()))
                        : entry)
                .toList());
    }

    /**
     * The item with this SKU, or without a SKU the only item.
     *
     * @throws RoimeException unless that is exactly one item, and its row could be read
     */
    public ItemDescription item(Optional<String> sku) {
        List<PlannedItem> matches = items.stream()
                .filter(item ->
                        sku.map(item.entry().description().sku()::equals).orElse(true))
                .toList();
        String subject = "Scenario \"" + revision.ref() + "\" has ";
        String withSku = sku.map(text -> " with the SKU \"" + text + "\"").orElse("");
        if (matches.isEmpty()) {
            throw new RoimeException(
                    RoimeException.Kind.NOT_FOUND, subject + "no item" + withSku + ". Show it to see its SKUs.");
        }
        if (matches.size() > 1) {
            throw RoimeException.invalidInput(subject + matches.size() + " items" + withSku + ", but one is needed. "
                    + (sku.isEmpty() ? "Choose it by its SKU." : "Give each its own SKU and save again."));
        }
        Optional<String> problem = problemOf(matches.get(0));
        if (problem.isPresent()) {
            throw RoimeException.invalidInput(subject + "an invalid item" + withSku + ". " + problem.get());
        }
        return matches.get(0).entry().description();
    }
}
