package dev.roime.formats.option;

import dev.roime.application.catalog.ItemDefaults;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.internal.item.FieldNames;
import dev.roime.formats.internal.item.FieldValues;
import dev.roime.formats.text.Spelling;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads one item from a text for each of its fields, as flags and forms give them. Blank text leaves a field unset. */
public final class ItemText {
    private ItemText() {}

    /**
     * The description, which is not yet checked against the model. A name that is all that identifies the item is its SKU.
     *
     * @throws dev.roime.domain.InvalidValueException if a text is not a value of its field
     */
    public static ItemDescription parse(Map<ItemField, String> texts) {
        if (texts.containsKey(ItemField.SKU) || !texts.containsKey(ItemField.NAME)) {
            return override(ItemDescription.empty(), texts);
        }
        Map<ItemField, String> identified = new EnumMap<>(texts);
        identified.put(ItemField.SKU, identified.remove(ItemField.NAME));
        return override(ItemDescription.empty(), identified);
    }

    /** Values for items whose period is not yet known. One that would make every item invalid is refused at once. */
    public static ItemDefaults defaults(Map<ItemField, String> texts) {
        return FieldValues.ofDefaults(texts).toDefaults();
    }

    /** The texts that give these defaults again. */
    public static Map<ItemField, String> texts(ItemDefaults defaults) {
        Map<ItemField, String> texts = new EnumMap<>(ItemField.class);
        ItemDescription plain = defaults.plain();
        plain.fields().forEach(field -> texts.put(field, plain.text(field).orElseGet(() -> exactly(plain, field))));
        defaults.daily()
                .fields()
                .forEach(field -> texts.put(
                        field,
                        exactly(defaults.daily(), field)
                                + (field.timing() == ItemField.Timing.DURATION ? " days" : "/day")));
        return texts;
    }

    /** With an exponent, so that no point can be taken for a thousands separator. */
    private static String exactly(ItemDescription values, ItemField field) {
        return String.format(Locale.ROOT, "%.16e", values.number(field).orElseThrow());
    }

    /** The item with some fields changed. A field replaces its alternative, and a unit converts by the item's period. */
    public static ItemDescription override(ItemDescription item, Map<ItemField, String> texts) {
        ItemDescription.Builder changed = item.toBuilder();
        for (ItemField field : texts.keySet()) {
            changed.unset(field);
            field.alternative().ifPresent(changed::unset);
        }
        return FieldValues.of(texts).fill(changed.build());
    }

    /** Says which of these defaults lose to an item's own value, which whoever gave them may not expect. */
    public static Optional<Notice> overruled(Map<ItemField, String> defaults, Predicate<ItemField> someItemHas) {
        return FieldValues.ofDefaults(defaults).overruled(someItemHas);
    }

    /** The field that has this key, symbol or alias. Case, spaces and punctuation do not matter. */
    public static Optional<ItemField> field(String name) {
        return FieldNames.find(name);
    }

    /** The field that the value of an option names, or an {@code InvalidValueException} under that option. */
    public static ItemField field(String option, String name) {
        return field(name)
                .orElseThrow(() -> new InvalidValueException(
                        option,
                        "is " + Spelling.quote(name) + ", but must be a field of the item." + FieldNames.hint(name)));
    }

    /** The paper's symbol, where the field has one. */
    public static Optional<String> symbol(ItemField field) {
        return FieldNames.symbol(field);
    }
}
