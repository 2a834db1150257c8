package dev.roime.formats.internal.item;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import java.util.Map;

/** Reads one item from a text for each of its fields, as flags and forms give them. Blank text leaves a field unset. */
public final class ItemText {
    private ItemText() {}

    /**
     * The description, which is not yet checked against the model.
     *
     * @throws dev.roime.domain.InvalidValueException if a text is not a value of its field
     */
    public static ItemDescription parse(Map<ItemField, String> texts) {
        return override(ItemDescription.empty(), texts);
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
}
