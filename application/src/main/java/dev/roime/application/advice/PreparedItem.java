package dev.roime.application.advice;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.Listings;
import dev.roime.application.result.Result;
import dev.roime.domain.advice.Prospect;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An item that is ready to be advised on.
 *
 * @param figures those that are {@linkplain AdviceFigure#isInput inputs}
 */
record PreparedItem(ItemDescription item, FitStatus status, Map<AdviceFigure, Double> figures, List<Notice> notices) {
    private static final List<ItemField> OTHER_PRICE_LIMITS = List.of(
            ItemField.MIN_PRICE,
            ItemField.MAX_PRICE,
            ItemField.MAX_PRICE_CHANGE,
            ItemField.MIN_MARGIN,
            ItemField.PRICE_ENDING,
            ItemField.PRICE_STEP);

    /** A loss leader sells a little below its cost, not at half of it. */
    private static final double MOST_COST_OVER_PRICE = 2;

    static PreparedItem of(AdvisedItem earlier) {
        Map<AdviceFigure, Double> inputs = new EnumMap<>(AdviceFigure.class);
        Arrays.stream(AdviceFigure.values())
                .filter(AdviceFigure::isInput)
                .forEach(figure -> earlier.figure(figure).ifPresent(value -> inputs.put(figure, value)));
        return new PreparedItem(earlier.item(), earlier.fitStatus(), inputs, earlier.fitNotices());
    }

    boolean hasDemand() {
        return status == FitStatus.OK || status == FitStatus.PRICE_HELD;
    }

    /** Whether the cost is more likely a case's or a slip. It must then move neither this price nor those of rivals. */
    boolean hasDoubtfulCost() {
        return item.number(ItemField.UNIT_COST).orElse(0)
                >= MOST_COST_OVER_PRICE * item.number(ItemField.CURRENT_PRICE).orElse(Double.NaN);
    }

    /** The item to plan. Whoever fixes a price has decided on it, so the other limits on the price give way. */
    CatalogEntry entry() {
        ItemDescription.Builder planned = item.toBuilder();
        if (hasDoubtfulCost() && !item.has(ItemField.PRICE)) {
            planned.set(ItemField.PRICE, item.number(ItemField.CURRENT_PRICE).orElseThrow());
        }
        if (item.has(ItemField.PRICE) || hasDoubtfulCost()) {
            OTHER_PRICE_LIMITS.forEach(planned::unset);
        }
        CatalogEntry entry = CatalogEntry.of(planned.build());
        if (entry instanceof CatalogEntry.Valid valid) {
            return item.has(ItemField.CURRENT_PRICE)
                    ? new CatalogEntry.Valid(valid.description(), valid.item(), notices)
                    : new CatalogEntry.Invalid(item, "current_price is missing. Give today's selling price.");
        }
        return entry;
    }

    /** See {@link Prospect#leanestToday}. Empty too for an item that is not valid. */
    Optional<Evaluation> leanestToday() {
        return entry() instanceof CatalogEntry.Valid valid ? prospect(valid).leanestToday() : Optional.empty();
    }

    Prospect prospect(CatalogEntry.Valid entry) {
        return prospect(entry, 0);
    }

    Prospect prospect(CatalogEntry.Valid entry, long position) {
        Prospect.Builder prospect = Prospect.builder(
                (hasDoubtfulCost() ? Listings.withoutRivals(entry) : Listings.of(entry)).withPosition(position),
                item.number(ItemField.CURRENT_PRICE).orElseThrow());
        item.number(ItemField.CURRENT_DEMAND).ifPresent(prospect::currentDemand);
        return prospect.elasticityError(
                        figure(AdviceFigure.PRICE_ELASTICITY_SE), figure(AdviceFigure.SHARED_ELASTICITY_SE))
                .diversionError(figure(AdviceFigure.DIVERSION_SE))
                .demandError(figure(AdviceFigure.CURRENT_DEMAND_SE)
                        / item.number(ItemField.CURRENT_DEMAND).orElse(Double.POSITIVE_INFINITY))
                .build();
    }

    AdvisedItem.Builder row(Result result) {
        AdvisedItem.Builder row =
                AdvisedItem.builder(item, result).fitStatus(status).fitNotices(notices);
        figures.forEach(row::figure);
        return row;
    }

    private double figure(AdviceFigure figure) {
        return figures.getOrDefault(figure, 0.0);
    }
}
