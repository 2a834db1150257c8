package dev.roime.formats.internal.answer;

import dev.roime.application.result.Goal;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.formats.internal.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A goal as the options that ask for it. */
public final class GoalJson {
    private GoalJson() {}

    /** A new map, to which a caller may add options of its own. */
    public static Map<String, Object> write(Goal goal) {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("objective", goal.objectiveOption());
        options.put("hurdle", goal.hurdle());
        options.put("budget", goal.budget().map(Budget::amount));
        options.put("budget_period", goal.budget().flatMap(Budget::period).map(Period::key));
        return options;
    }

    public static Goal read(JsonObject options) {
        Optional<Period> period = options.optionalText("budget_period").map(Period::parse);
        return Goal.fromUncheckedOptions(
                options.optionalText("objective").orElse(null),
                options.has("hurdle") ? options.number("hurdle") : null,
                options.has("budget") ? new Budget(options.number("budget"), period) : null,
                Goal.ROIME);
    }
}
