package dev.roime.formats.catalog;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.RequiredFields;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.internal.item.FieldValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses a catalogue whose every row would lack something, so that the user hears it once. */
final class RequiredColumns {

    private RequiredColumns() {}

    /**
     * @param available the fields that have a column or a default
     * @param timed those whose default or heading names a unit of time
     * @throws RoimeException that names all that is missing
     */
    static void check(String fileName, Set<ItemField> available, Set<ItemField> timed, FieldValues defaults) {
        Map<ItemField, String> missing = new LinkedHashMap<>(RequiredFields.missingFromAll(available, defaults::has));
        if (!available.contains(ItemField.PERIOD)) {
            timed.forEach(field -> missing.putIfAbsent(ItemField.PERIOD, "period (to convert " + field.key() + ")"));
        }
        if (missing.isEmpty()) {
            return;
        }
        List<String> keys = missing.keySet().stream().map(ItemField::key).toList();
        Notice.Builder refusal = Notice.about(ReadCode.MISSING_COLUMNS.key(), keys);
        keys.forEach(key -> refusal.remedy(key, "X"));
        throw RoimeException.invalidInput(
                refusal.verbatim(fileName + " has no column for " + String.join(", ", missing.values())
                        + ". Add " + (keys.size() == 1 ? "the" : "each")
                        + " column, explain a heading with the option column, as in \"THEIRS="
                        + keys.get(0) + "\", or give one value for all items."));
    }
}
