package dev.roime.formats.internal.item;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.item.Period;
import dev.roime.formats.internal.value.Typography;
import dev.roime.formats.internal.value.Unit;
import dev.roime.formats.text.Spelling;
import java.util.Locale;

/** Brings the words in an item's text fields to the one spelling that the model knows. */
public final class Keywords {
    private Keywords() {}

    /** Text that is no known word stays as typed, for the model to refuse. Free text always does. */
    public static String tidy(ItemField field, String text) {
        if (field.isFreeText()) {
            return text;
        }
        String plain = Typography.plain(text);
        if (field == ItemField.MUST_STOCK) {
            return switch (plain.toLowerCase(Locale.ROOT)) {
                case "yes", "y", "true", "1" -> "yes";
                case "no", "n", "false", "0" -> "no";
                default -> plain;
            };
        }
        if (field != ItemField.PERIOD) {
            return plain;
        }
        return Unit.periodNamed(Spelling.letters(plain)).map(Period::key).orElse(plain);
    }
}
