package dev.roime.application.export;

import dev.roime.application.RoimeException;
import dev.roime.application.export.Decision.Amount;
import dev.roime.domain.advice.Action;
import dev.roime.domain.notice.Notice;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Works out which prices change, and holds back those that would do harm. */
final class Pricing {
    /** The share by which an edit may move a price unconfirmed. A slipped decimal point moves it by 90% or more. */
    private static final double LARGE = 0.5;

    /** Prices this close, as a share, count as the same: a spreadsheet saves rounded figures. */
    private static final double SLIGHT = 0.01;

    private static final int EDITS_NAMED = 5;

    private final ExportOptions options;

    Pricing(ExportOptions options) {
        this.options = options;
    }

    /** Sets the prices of changes that have their products. */
    void price(List<Change> changes, List<Product> products) {
        changes.forEach(this::price);
        holdBackSharedPrices(changes, products);
        List<Change> priced =
                changes.stream().filter(change -> change.price.isPresent()).toList();
        refuseLargeEdits(priced);
        priced.forEach(Pricing::remark);
    }

    private void price(Change change) {
        Product product = change.product.orElseThrow();
        Optional<BigDecimal> startedFrom = decimal(change.decision.get(Amount.CURRENT_PRICE));
        change.today = product.price().or(() -> startedFrom.map(this::rounded)).map(this::padded);
        Optional<BigDecimal> price = decimal(change.decision.get(Amount.PRICE)).map(this::rounded);
        // "Keep" must not take back a change that the shop has made since.
        if (price.isEmpty()
                || isDeclined(change.decision)
                || same(price, startedFrom.map(this::rounded))
                || same(price, change.today.map(this::rounded))) {
            return;
        }
        if (price.get().signum() == 0) {
            change.leavePrice(Notice.about(ExportNotice.COARSE_ROUNDING, "price")
                    .saying("Its price rounds to 0, so it was left out."));
        } else if (product.key().isEmpty()) {
            change.leavePrice(product.caution()
                    .filter(caution -> caution.is(ExportNotice.NO_KEY))
                    .orElseGet(() -> Notice.about(ExportNotice.NO_KEY, "sku")
                            .saying("The importer has nothing to find it by, so its price was left out.")));
        } else {
            change.price = price;
        }
    }

    /** A buyer may turn a new price down by writing "keep" beside it. */
    private boolean isDeclined(Decision decision) {
        return decision.word(Decision.Text.ACTION).equals(Action.KEEP.key())
                && same(
                        decimal(decision.get(Amount.PRICE)).map(this::rounded),
                        decimal(decision.get(Amount.ADVISED_PRICE)).map(this::rounded));
    }

    private static void holdBackSharedPrices(List<Change> changes, List<Product> products) {
        Map<String, Long> sizes =
                products.stream().collect(Collectors.groupingBy(Product::priceGroup, Collectors.counting()));
        changes.stream()
                .filter(change -> change.price.isPresent())
                .collect(Collectors.groupingBy(
                        change -> change.product.orElseThrow().priceGroup()))
                .forEach((group, priced) -> {
                    long size = sizes.getOrDefault(group, 1L);
                    if (priced.size() < size
                            || priced.stream()
                                            .map(change -> change.price)
                                            .distinct()
                                            .count()
                                    > 1) {
                        Notice reason = Notice.about(ExportNotice.SHARED_PRICE, "price")
                                .figure("products", (double) size)
                                .saying("{products:variant|variants} have one price between them, so it was left out."
                                        + " Give all their rows the same new price to change it.");
                        priced.forEach(change -> change.leavePrice(reason));
                    }
                });
    }

    private void refuseLargeEdits(List<Change> priced) {
        List<String> edits =
                priced.stream().flatMap(change -> largeEdit(change).stream()).toList();
        if (!edits.isEmpty() && !options.allowsLargeChanges()) {
            throw RoimeException.of(
                    RoimeException.Kind.INVALID_INPUT,
                    Notice.about(ExportNotice.LARGE_EDIT, "price")
                            .figure("prices", edits.size())
                            .text("edits", String.join("; ", edits.subList(0, Math.min(edits.size(), EDITS_NAMED))))
                            .remedy("allow_large_changes", "")
                            .saying("An edit has moved {prices:price|prices} by more than half: {edits}. Nothing was"
                                    + " exported. Look for a slip, or confirm it."));
        }
    }

    /** A row that no longer tells what was advised may have been edited, so it is held to today's price. */
    private static Optional<String> largeEdit(Change change) {
        double price = change.decision.get(Amount.PRICE).orElseThrow();
        Optional<BigDecimal> advised = decimal(change.decision.get(Amount.ADVISED_PRICE));
        if (advised.filter(base -> !moved(price, base, SLIGHT)).isPresent()) {
            return Optional.empty();
        }
        BigDecimal written = change.price.orElseThrow();
        return change.today
                .filter(base -> moved(price, base, LARGE))
                .or(() -> advised.filter(base -> moved(price, base, LARGE)))
                .map(base -> "\"" + change.decision.sku() + "\" from "
                        + base.setScale(written.scale(), RoundingMode.HALF_UP).toPlainString() + " to "
                        + written.toPlainString());
    }

    private static void remark(Change change) {
        Product product = change.product.orElseThrow();
        double price = change.price.orElseThrow().doubleValue();
        product.caution().ifPresent(change.notices::add);
        if (change.today.isEmpty()) {
            change.notices.add(Notice.about(ExportNotice.NO_UNDO, "current_price")
                    .remedy("products", "FILE")
                    .saying("Today's price is unknown, so the undo file cannot restore it."));
        } else if (moved(price, change.today.get(), LARGE)) {
            change.notices.add(Notice.about(ExportNotice.LARGE_CHANGE, "price")
                    .figure("current_price", change.today.get().doubleValue())
                    .figure("price", price)
                    .saying("The price moves by more than half, from {current_price:exact} to {price:exact}."));
        }
        change.decision
                .get(Amount.CURRENT_PRICE)
                .ifPresent(
                        planned -> product.price()
                                .filter(today -> moved(planned, today, SLIGHT))
                                .ifPresent(
                                        today -> change.notices.add(
                                                Notice.about(ExportNotice.PRICE_OUTDATED, "current_price")
                                                        .figure("planned_from", planned)
                                                        .figure("current_price", today.doubleValue())
                                                        .saying(
                                                                "The decision started from {planned_from}, but the price is {current_price:exact} now."))));
        if (price < change.decision.get(Amount.UNIT_COST).orElse(0)) {
            change.notices.add(Notice.about(ExportNotice.BELOW_COST, "price", "unit_cost")
                    .saying("The new price is below the unit cost."));
        }
        double exact = change.decision.get(Amount.PRICE).orElseThrow();
        if (moved(exact, change.price.get(), SLIGHT)) {
            change.notices.add(Notice.about(ExportNotice.COARSE_ROUNDING, "price")
                    .figure("exact", exact)
                    .figure("price", price)
                    .saying("The price {exact} was rounded to {price:exact}."));
        }
    }

    private BigDecimal rounded(BigDecimal price) {
        return price.setScale(options.decimals(), RoundingMode.HALF_UP);
    }

    /** Today's price is restored with every decimal that it has. */
    private BigDecimal padded(BigDecimal price) {
        return price.setScale(
                Math.max(options.decimals(), price.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }

    private static boolean same(Optional<BigDecimal> one, Optional<BigDecimal> other) {
        return one.isPresent() && other.isPresent() && one.get().compareTo(other.get()) == 0;
    }

    /** No move is measured from 0, which is what systems hold for a price that was never set. */
    private static boolean moved(double price, BigDecimal base, double share) {
        return base.signum() > 0 && Math.abs(price / base.doubleValue() - 1) > share;
    }

    private static Optional<BigDecimal> decimal(OptionalDouble value) {
        return value.isPresent() ? Optional.of(BigDecimal.valueOf(value.getAsDouble())) : Optional.empty();
    }
}
