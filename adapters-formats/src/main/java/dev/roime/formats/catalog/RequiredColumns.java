package dev.roime.formats.catalog;

import static dev.roime.application.catalog.ItemField.CURRENT_DEMAND;
import static dev.roime.application.catalog.ItemField.CURRENT_PRICE;
import static dev.roime.application.catalog.ItemField.DEMAND_SCALE;
import static dev.roime.application.catalog.ItemField.DEMAND_SD;
import static dev.roime.application.catalog.ItemField.HOLDING_COST;
import static dev.roime.application.catalog.ItemField.LEAD_TIME;
import static dev.roime.application.catalog.ItemField.MAX_PRICE_CHANGE;
import static dev.roime.application.catalog.ItemField.ORDER_COST;
import static dev.roime.application.catalog.ItemField.PERIOD;
import static dev.roime.application.catalog.ItemField.PRICE_ELASTICITY;
import static dev.roime.application.catalog.ItemField.PRICE_SENSITIVITY;
import static dev.roime.application.catalog.ItemField.SERVICE_LEVEL;
import static dev.roime.application.catalog.ItemField.STOCK_ELASTICITY;
import static dev.roime.application.catalog.ItemField.UNIT_COST;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.formats.internal.item.FieldValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what every row of a catalogue would lack, so that the user hears it once. */
final class RequiredColumns {
    private static final List<ItemField> ALWAYS =
            List.of(UNIT_COST, ORDER_COST, HOLDING_COST, DEMAND_SCALE, PRICE_SENSITIVITY, STOCK_ELASTICITY);

    private final Set<ItemField> available;
    private final Map<ItemField, String> missing = new LinkedHashMap<>();

    private RequiredColumns(Set<ItemField> available) {
        this.available = available;
    }

    /**
     * @param available the fields that have a column or a default
     * @param timed those whose default or heading names a unit of time
     * @throws RoimeException that names all that is missing
     */
    static void check(String fileName, Set<ItemField> available, Set<ItemField> timed, FieldValues defaults) {
        RequiredColumns columns = new RequiredColumns(available);
        for (ItemField field : ALWAYS) {
            if (field.alternative().filter(available::contains).isEmpty()) {
                columns.need(
                        field,
                        field.alternative()
                                .map(other -> " (or " + other.key() + ")")
                                .orElse(""));
            }
        }
        for (ItemField field : List.of(CURRENT_DEMAND, PRICE_ELASTICITY)) {
            if (available.contains(field)
                    && field.alternative().filter(available::contains).isEmpty()) {
                columns.needFor(field, CURRENT_PRICE);
            }
        }
        if (defaults.has(MAX_PRICE_CHANGE)) {
            columns.needFor(MAX_PRICE_CHANGE, CURRENT_PRICE);
        }
        if (defaults.has(SERVICE_LEVEL)) {
            columns.needFor(SERVICE_LEVEL, DEMAND_SD);
            columns.needFor(SERVICE_LEVEL, LEAD_TIME);
        }
        timed.forEach(field -> columns.need(PERIOD, " (to convert " + field.key() + ")"));
        columns.refuseIfAny(fileName);
    }

    private void needFor(ItemField user, ItemField field) {
        need(field, " (needed with " + user.key() + ")");
    }

    private void need(ItemField field, String remark) {
        if (!available.contains(field)) {
            missing.putIfAbsent(field, field.key() + remark);
        }
    }

    private void refuseIfAny(String fileName) {
        if (missing.isEmpty()) {
            return;
        }
        String first = missing.keySet().iterator().next().key();
        String flags = missing.keySet().stream()
                .map(field -> "--" + field.key().replace('_', '-'))
                .collect(Collectors.joining(", "));
        throw RoimeException.invalidInput(fileName + " has no column for " + String.join(", ", missing.values())
                + ". Give one value for all items with " + flags + ", add " + (missing.size() == 1 ? "the" : "each")
                + " column, or explain a heading with --column \"THEIRS=" + first + "\".");
    }
}
