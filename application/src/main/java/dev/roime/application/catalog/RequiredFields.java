package dev.roime.application.catalog;

import static dev.roime.application.catalog.ItemField.CURRENT_DEMAND;
import static dev.roime.application.catalog.ItemField.CURRENT_LOT_SIZE;
import static dev.roime.application.catalog.ItemField.CURRENT_PRICE;
import static dev.roime.application.catalog.ItemField.DEMAND_SCALE;
import static dev.roime.application.catalog.ItemField.DEMAND_SD;
import static dev.roime.application.catalog.ItemField.HOLDING_COST;
import static dev.roime.application.catalog.ItemField.LEAD_TIME;
import static dev.roime.application.catalog.ItemField.MAX_PRICE_CHANGE;
import static dev.roime.application.catalog.ItemField.ORDER_COST;
import static dev.roime.application.catalog.ItemField.PRICE_ELASTICITY;
import static dev.roime.application.catalog.ItemField.PRICE_SENSITIVITY;
import static dev.roime.application.catalog.ItemField.SERVICE_LEVEL;
import static dev.roime.application.catalog.ItemField.STOCK_ELASTICITY;
import static dev.roime.application.catalog.ItemField.UNIT_COST;

import dev.roime.domain.InvalidValueException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which fields an item needs, whatever their values. One table serves a single item and a whole catalogue. */
public final class RequiredFields {

    private static final List<Need> NEEDS = List.of(
            always(UNIT_COST, "Give what one unit costs to buy."),
            always(ORDER_COST, "Give the fixed cost of placing and receiving one order."),
            always(HOLDING_COST, "Give it, or holding_rate, such as 25%/year."),
            always(DEMAND_SCALE, "Give it, or current_demand with current_price."),
            always(PRICE_SENSITIVITY, "Give it, or price_elasticity with current_price."),
            always(STOCK_ELASTICITY, "Use 0 if a fuller shelf sells no more."),
            with(PRICE_ELASTICITY, CURRENT_PRICE),
            with(CURRENT_DEMAND, CURRENT_PRICE),
            with(MAX_PRICE_CHANGE, CURRENT_PRICE),
            with(SERVICE_LEVEL, DEMAND_SD),
            with(SERVICE_LEVEL, LEAD_TIME),
            with(CURRENT_LOT_SIZE, CURRENT_PRICE));

    private RequiredFields() {}

    /** @param user the field that needs it; null if every item does */
    private record Need(ItemField field, @Nullable ItemField user, String advice) {

        boolean isUnmet(Predicate<ItemField> available, Predicate<ItemField> certain) {
            return (user == null || certain.test(user))
                    && !available.test(field)
                    && field.alternative().filter(available).isEmpty();
        }

        String described() {
            return field.key()
                    + (user != null
                            ? " (needed with " + user.key() + ")"
                            : field.alternative()
                                    .map(other -> " (or " + other.key() + ")")
                                    .orElse(""));
        }
    }

    /**
     * The fields that every item of a catalogue would lack, each with a phrase that names it and says why.
     *
     * @param available the fields that some item may have
     * @param onEveryItem those of them that all items have, as from a default
     */
    public static Map<ItemField, String> missingFromAll(Set<ItemField> available, Predicate<ItemField> onEveryItem) {
        // A column that stands in for an absent one is needed on every row, as that one would be.
        Predicate<ItemField> certain = field -> onEveryItem.test(field)
                || (available.contains(field)
                        && field.alternative()
                                .filter(other -> !available.contains(other))
                                .isPresent());
        Map<ItemField, String> missing = new LinkedHashMap<>();
        for (Need need : NEEDS) {
            if (need.isUnmet(available::contains, certain)) {
                missing.putIfAbsent(need.field(), need.described());
            }
        }
        return missing;
    }

    /** Throws {@link InvalidValueException} for the first field that the item lacks. */
    static void check(ItemDescription item) {
        Predicate<ItemField> has = item::has;
        for (Need need : NEEDS) {
            if (need.isUnmet(has, has)) {
                throw new InvalidValueException(need.field().key(), "is missing. " + need.advice());
            }
        }
    }

    private static Need always(ItemField field, String advice) {
        return new Need(field, null, advice);
    }

    private static Need with(ItemField user, ItemField field) {
        return new Need(field, user, "It is needed with " + user.key() + ".");
    }
}
