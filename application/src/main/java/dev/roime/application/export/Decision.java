package dev.roime.application.export;

import dev.roime.application.advice.AdviceFigure;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.application.scenario.Scenario;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.objective.Status;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** One row of a plan or of advice, as the buyer left it. Any part may be missing. Immutable. */
public final class Decision {
    private static final Set<String> ACTIONS = Set.of("raise", "lower", "keep");

    /** A decision's words. */
    public enum Text {
        SKU,
        OBJECTIVE,
        STATUS,
        ACTION,
        NAME,
        SUPPLIER,
        LOCATION,
        /** Repeated on the order sheet as it stands. */
        ORDER_NOW;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A decision's numbers. */
    public enum Amount {
        PRICE,
        /** The price before any edit, where the row still tells it. */
        ADVISED_PRICE,
        CURRENT_PRICE,
        UNIT_COST,
        ORDER_AT,
        LOT_SIZE;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Map<Text, String> texts;
    private final Map<Amount, Double> amounts;

    private Decision(Builder builder) {
        texts = new EnumMap<>(builder.texts);
        amounts = new EnumMap<>(builder.amounts);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A stored revision's results, as they were computed. */
    public static List<Decision> allOf(Scenario scenario) {
        if (scenario.advice().isPresent()) {
            return scenario.advised().stream().map(Decision::of).toList();
        }
        return scenario.items().stream()
                .flatMap(item -> item.results().stream()
                        .map(result -> of(item.entry().description(), result).build()))
                .toList();
    }

    /** Advice for one item, as it was given. */
    public static Decision of(AdvisedItem advised) {
        Builder decision = of(advised.item(), advised.result())
                .set(Text.ACTION, advised.action().key());
        advised.figure(AdviceFigure.ORDER_NOW)
                .ifPresent(units -> decision.set(
                        Text.ORDER_NOW,
                        BigDecimal.valueOf(units).stripTrailingZeros().toPlainString()));
        return decision.build();
    }

    /** A result as it was computed for this item. */
    public static Builder of(ItemDescription item, Result result) {
        Builder decision = builder()
                .set(Text.SKU, result.sku())
                .set(Text.OBJECTIVE, result.objective())
                .set(Text.STATUS, result.outcome().status().key())
                .set(Text.NAME, item.text(ItemField.NAME).orElse(""))
                .set(Text.SUPPLIER, item.text(ItemField.SUPPLIER).orElse(""))
                .set(Text.LOCATION, item.text(ItemField.LOCATION).orElse(""));
        result.outcome().evaluation().ifPresent(best -> {
            decision.set(Amount.PRICE, best.policy().price())
                    .set(Amount.ADVISED_PRICE, best.policy().price())
                    .set(Amount.ORDER_AT, best.orderAt())
                    .set(Amount.LOT_SIZE, best.policy().lotSize());
            item.number(ItemField.CURRENT_PRICE).ifPresent(price -> decision.set(Amount.CURRENT_PRICE, price));
            item.number(ItemField.UNIT_COST).ifPresent(cost -> decision.set(Amount.UNIT_COST, cost));
        });
        return decision;
    }

    /** The empty string if the row has none. */
    public String get(Text text) {
        return texts.getOrDefault(text, "");
    }

    public OptionalDouble get(Amount amount) {
        Double value = amounts.get(amount);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public String sku() {
        return get(Text.SKU);
    }

    /** Whether the row is one to act on: by its action if it has one, and else by its status. */
    public boolean isDecided() {
        String action = word(Text.ACTION);
        String status = word(Text.STATUS);
        return action.isEmpty() ? status.isEmpty() || status.equals(Status.OPTIMAL.key()) : ACTIONS.contains(action);
    }

    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.texts.putAll(texts);
        builder.amounts.putAll(amounts);
        return builder;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Decision that && texts.equals(that.texts) && amounts.equals(that.amounts);
    }

    @Override
    public int hashCode() {
        return 31 * texts.hashCode() + amounts.hashCode();
    }

    @Override
    public String toString() {
        return texts + " " + amounts;
    }

    /** A store's row is named "7/Leeds" or "Leeds/7", but the system knows the product as "7". */
    String productSku() {
        String sku = sku();
        String store = get(Text.LOCATION);
        if (!store.isEmpty() && sku.endsWith("/" + store)) {
            return sku.substring(0, sku.length() - store.length() - 1);
        }
        return !store.isEmpty() && sku.startsWith(store + "/") ? sku.substring(store.length() + 1) : sku;
    }

    String word(Text text) {
        return get(text).strip().toLowerCase(Locale.ROOT);
    }

    /** Collects a decision's parts. */
    public static final class Builder {
        private final Map<Text, String> texts = new EnumMap<>(Text.class);
        private final Map<Amount, Double> amounts = new EnumMap<>(Amount.class);

        private Builder() {}

        /** The empty string changes nothing. */
        public Builder set(Text text, String value) {
            if (!value.isEmpty()) {
                texts.put(text, value);
            }
            return this;
        }

        /** Throws {@link InvalidValueException} for a number below 0, or a price of 0. */
        public Builder set(Amount amount, double value) {
            if (!Double.isFinite(value) || value < 0 || (value == 0 && amount == Amount.PRICE)) {
                throw new InvalidValueException(
                        amount.key(),
                        "is " + value + ", but must be " + (amount == Amount.PRICE ? "above 0" : "0 or more")
                                + ". Leave it empty to change nothing.");
            }
            amounts.put(amount, value);
            return this;
        }

        public Decision build() {
            return new Decision(this);
        }
    }
}
