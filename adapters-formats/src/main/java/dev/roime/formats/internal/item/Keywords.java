package dev.roime.formats.internal.item;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.item.Period;
import dev.roime.formats.internal.value.Typography;
import dev.roime.formats.internal.value.Unit;
import dev.roime.formats.text.Spelling;

/** Brings the words in an item's text fields to the one spelling that the model knows. */
public final class Keywords {
    private Keywords() {}

    /** Text that is no known word stays as typed, for the model to refuse. An SKU always does. */
    public static String tidy(ItemField field, String text) {
        if (field == ItemField.SKU) {
            return text;
        }
        String plain = Typography.plain(text);
        if (field != ItemField.PERIOD) {
            return plain;
        }
        return Unit.periodNamed(Spelling.letters(plain)).map(Period::key).orElse(plain);
    }
}
