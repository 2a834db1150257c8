package dev.roime.formats.output;

import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.plan.Totals;
import dev.roime.domain.advice.Action;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The wording of advice that the terminal and the workbook share. */
public final class AdviceWords {
    private AdviceWords() {}

    /** Today, the advice, and the other aims. */
    public static List<Totals> sideBySide(AdviceSummary summary) {
        return Stream.concat(Stream.of(summary.today()), summary.plans().stream())
                .toList();
    }

    /** "Today", "Most profit (advised)", "Best return". */
    public static String nameOf(Totals totals, AdviceSummary summary) {
        String name = switch (totals.objective()) {
            case AdviceSummary.TODAY -> "Today's prices";
            case "profit" -> "Most profit";
            case "roime" -> "Best return";
            case "hurdle" -> "Scarce money";
            default -> totals.objective();
        };
        return totals.equals(summary.advised()) ? name + " (advised)" : name;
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
