package dev.roime.formats.input.item;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.item.Period;
import dev.roime.formats.input.Spelling;
import dev.roime.formats.input.value.Typography;
import dev.roime.formats.input.value.Unit;

/** Brings the words in an item's text fields to the one spelling that the model knows. */
final class Keywords {
    private Keywords() {}

    /** Text that is no known word stays as typed, for the model to refuse. An SKU always does. */
    static String tidy(ItemField field, String text) {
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
