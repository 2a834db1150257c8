package dev.roime.application.result;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The user's own words for an item, which results repeat. Each is the empty string where the item has none. */
public final class Labels {

    /** The fields that are labels. */
    public static final List<ItemField> FIELDS =
            List.of(ItemField.NAME, ItemField.CATEGORY, ItemField.SUPPLIER, ItemField.LOCATION);

    public static final Labels NONE = new Labels(Collections.nCopies(FIELDS.size(), ""));

    private final List<String> texts;

    private Labels(List<String> texts) {
        this.texts = texts;
    }

    public static Labels of(ItemDescription item) {
        for (ItemField label : FIELDS) {
            if (item.has(label)) {
                return of(field -> item.text(field).orElse(""));
            }
        }
        return NONE;
    }

    /** The labels, from the text of each of the {@link #FIELDS}. */
    public static Labels of(Function<ItemField, String> text) {
        String[] texts = new String[FIELDS.size()];
        Arrays.setAll(texts, i -> text.apply(FIELDS.get(i)));
        Labels labels = new Labels(List.of(texts));
        return labels.equals(NONE) ? NONE : labels;
    }

    /** The text of one of the {@link #FIELDS}. */
    public String get(ItemField field) {
        return texts.get(FIELDS.indexOf(field));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Labels that && texts.equals(that.texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    @Override
    public String toString() {
        return texts.toString();
    }
}
