package dev.roime.application.advice;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** Asks once, and before the fit, for the costs that no item has and that cannot be assumed. */
final class NeededCosts {
    private NeededCosts() {}

    /**
     * Refuses with what is missing.
     *
     * @param known the fields that some item has
     * @param onTheFiles which may tell why a product list gave no cost
     */
    static void check(Set<ItemField> known, AdviceOptions options, List<Notice> onTheFiles) {
        Predicate<ItemField> nobodyHas = field -> !options.defaults().plain().has(field) && !known.contains(field);
        boolean orderCost = nobodyHas.test(ItemField.ORDER_COST);
        boolean unitCost = options.margin().isEmpty() && nobodyHas.test(ItemField.UNIT_COST);
        List<String> fields = new ArrayList<>();
        Map<String, String> remedy = new LinkedHashMap<>();
        StringJoiner message = new StringJoiner(" ");
        if (orderCost) {
            fields.add(ItemField.ORDER_COST.key());
            remedy.put(ItemField.ORDER_COST.key(), "20");
            message.add(
                    "Sales cannot tell what it costs to place and receive one order of one item. Give the order cost.");
        }
        if (unitCost) {
            fields.add(ItemField.UNIT_COST.key());
            remedy.put("margin", "40%");
            onTheFiles.stream()
                    .filter(notice -> notice.is(SalesNotice.NOT_IN_PRODUCT_LIST) || notice.is(SalesNotice.NEVER_SOLD))
                    .forEach(notice -> message.add(notice.message()));
            message.add("No item has a unit cost. Give a product list with the costs, or a margin to assume.");
        }
        if (!fields.isEmpty()) {
            Notice.Builder refusal = Notice.about(AdviceNotice.COSTS_NEEDED.key(), fields);
            remedy.forEach(refusal::remedy);
            throw RoimeException.invalidInput(refusal.verbatim(message.toString()));
        }
    }
}
