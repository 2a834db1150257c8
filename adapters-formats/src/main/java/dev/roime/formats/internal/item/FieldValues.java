package dev.roime.formats.internal.item;

import dev.roime.application.catalog.ItemDefaults;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.internal.value.Numeral;
import dev.roime.formats.internal.value.Quantity;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Values for some of an item's fields, read but not yet converted to any item's period. Immutable. */
public final class FieldValues {
    private final ItemDescription plain;
    private final Map<ItemField, Quantity> timed;

    private FieldValues(ItemDescription plain, Map<ItemField, Quantity> timed) {
        this.plain = plain;
        this.timed = timed;
    }

    /** Throws {@link InvalidValueException} if a text is not a value of its field. */
    public static FieldValues of(Map<ItemField, String> texts) {
        ItemDescription.Builder plain = ItemDescription.builder();
        Map<ItemField, Quantity> timed = new EnumMap<>(ItemField.class);
        texts.forEach((field, text) -> {
            if (field.kind() == ItemField.Kind.TEXT) {
                plain.set(field, Keywords.tidy(field, text));
            } else if (!text.isBlank()) {
                Quantity quantity = Numeral.read(field.key(), text, field.kind(), field.timing());
                if (quantity.period().isPresent()) {
                    timed.put(field, quantity);
                } else {
                    plain.set(field, quantity.value());
                }
            }
        });
        return new FieldValues(plain.build(), timed);
    }

    /** Reads defaults, and refuses at once one that would make every item invalid. */
    public static FieldValues ofDefaults(Map<ItemField, String> texts) {
        FieldValues defaults = of(texts);
        if (texts.isEmpty()) {
            return defaults;
        }
        ItemDescription daily = ItemDescription.builder()
                .set(ItemField.PERIOD, Period.DAY.key())
                .build();
        ItemDescription given = defaults.fill(defaults.plain.withDefaults(daily));
        try {
            given.withDefaults(soundItem()).toItem();
        } catch (InvalidValueException e) {
            if (ItemField.withKey(e.name()).filter(texts::containsKey).isPresent()) {
                throw e;
            }
        }
        return defaults;
    }

    public ItemDefaults toDefaults() {
        ItemDescription.Builder daily = ItemDescription.builder();
        timed.forEach((field, quantity) -> daily.set(field, quantity.in(Optional.of(Period.DAY), field)));
        return new ItemDefaults(plain, daily.build());
    }

    public boolean has(ItemField field) {
        return plain.has(field) || timed.containsKey(field);
    }

    /** Says which of these values lose to an item's own, which whoever gave them may not expect. */
    public Optional<Notice> overruled(Predicate<ItemField> someItemHas) {
        List<String> keys = Stream.of(ItemField.values())
                .filter(this::has)
                .filter(field -> someItemHas.test(field)
                        || field.alternative().filter(someItemHas).isPresent())
                .map(ItemField::key)
                .toList();
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(Notice.about(ReadCode.DEFAULT_OVERRULED.key(), keys)
                        .verbatim("The value given for " + String.join(", ", keys)
                                + " fills only empty cells. Items that have their own keep it."));
    }

    public Optional<String> period() {
        return plain.text(ItemField.PERIOD);
    }

    /** The fields whose value names a unit of time. */
    public Set<ItemField> timedFields() {
        return timed.keySet();
    }

    /** Gives the item those values that it lacks and has no alternative for. */
    public ItemDescription fill(ItemDescription item) {
        ItemDescription filled = item.withDefaults(plain);
        if (timed.isEmpty()) {
            return filled;
        }
        ItemDescription.Builder converted = filled.toBuilder();
        timed.forEach((field, quantity) -> {
            if (!item.has(field) && field.alternative().filter(item::has).isEmpty()) {
                converted.set(field, quantity.in(filled.text(ItemField.PERIOD).map(Period::parse), field));
            }
        });
        return converted.build();
    }

    /** An item that any sensible value goes with: dear enough for every discount, and with a cap on its price. */
    private static ItemDescription soundItem() {
        ItemDescription.Builder item = ItemDescription.builder()
                .set(ItemField.UNIT_COST, Double.MAX_VALUE)
                .set(ItemField.MAX_PRICE, Double.MAX_VALUE)
                .set(ItemField.PRICE_SENSITIVITY, 0)
                .set(ItemField.STOCK_ELASTICITY, 0.5)
                .set(ItemField.SERVICE_LEVEL, 0.5);
        Stream.of(
                        ItemField.ORDER_COST,
                        ItemField.HOLDING_COST,
                        ItemField.CURRENT_PRICE,
                        ItemField.CURRENT_DEMAND,
                        ItemField.CURRENT_STOCK,
                        ItemField.CURRENT_LOT_SIZE,
                        ItemField.DEMAND_SD,
                        ItemField.LEAD_TIME)
                .forEach(field -> item.set(field, 1));
        return item.build();
    }
}
