package dev.roime.domain.internal.breakeven;

import dev.roime.domain.internal.solver.LimitReport;
import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.internal.text.Phrases;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Says what would have to change for an unprofitable item to pay. */
public final class Remedies {
    private static final List<Parameter> LEVERS = List.of(
            Parameter.UNIT_COST,
            Parameter.ORDER_COST,
            Parameter.HOLDING_COST,
            Parameter.DEMAND_SCALE,
            Parameter.PRICE_SENSITIVITY);

    private Remedies() {}

    /** The text for an item that has this best return. */
    public static String of(Item item, double roime) {
        List<String> changes = new ArrayList<>();
        for (Parameter lever : LEVERS) {
            BreakEven.rescue(item, roime, lever).ifPresent(threshold -> changes.add(change(item, lever, threshold)));
        }
        StringBuilder text = new StringBuilder("No policy makes a profit.");
        if (!changes.isEmpty()) {
            text.append(" It would pay with ")
                    .append(Phrases.list(changes, "or"))
                    .append('.');
        }
        List<String> limits = LimitReport.barringProfit(item).stream()
                .map(name -> name.equals("price") ? "the fixed price" : name)
                .toList();
        if (!limits.isEmpty()) {
            text.append(changes.isEmpty() ? " It would pay without " : " It would also pay without ")
                    .append(Phrases.list(limits, "or"))
                    .append('.');
        } else if (changes.isEmpty()) {
            text.append(" No change to one cost or to demand alone would mend that.");
        }
        return text.toString();
    }

    private static String change(Item item, Parameter lever, double threshold) {
        if (lever == Parameter.DEMAND_SCALE) {
            return lever.key() + " above " + Numerals.roundedUp(threshold);
        }
        return lever == Parameter.HOLDING_COST && item.holdingRate().isPresent()
                ? "holding_rate below " + Numerals.roundedDown(threshold / item.unitCost())
                : lever.key() + " below " + Numerals.roundedDown(threshold);
    }
}
