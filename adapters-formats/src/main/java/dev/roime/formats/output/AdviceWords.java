package dev.roime.formats.output;

import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.plan.Totals;
import dev.roime.domain.advice.Action;
import dev.roime.domain.objective.Objective;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The wording of advice that the terminal and the workbook share. */
public final class AdviceWords {
    private AdviceWords() {}

    /** Today, the advice and the other aims, by their headings. */
    public static Map<String, Totals> sideBySide(AdviceSummary summary) {
        Map<String, Totals> totals = new LinkedHashMap<>();
        totals.put("Today's prices", summary.today());
        totals.put("Advice", summary.advised());
        summary.plans().stream()
                .skip(1)
                .forEach(plan -> totals.put(
                        plan.objective().equals(Objective.maxProfit().name()) ? "Most profit" : "Best return", plan));
        return totals;
    }

    /** "Of 400 items: raise 120, lower 80, keep 190, stop 10." */
    public static String actions(Advice advice) {
        int items = advice.items().size();
        return Arrays.stream(Action.values())
                .filter(action -> advice.count(action) > 0)
                .map(action -> String.format(Locale.ROOT, "%s %,d", action.key(), advice.count(action)))
                .collect(Collectors.joining(
                        ", ", String.format(Locale.ROOT, "Of %,d %s: ", items, items == 1 ? "item" : "items"), "."));
    }
}
