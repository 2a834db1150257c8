package dev.roime.application.advice;

import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.catalog.ItemDefaults;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.domain.advice.PriceAdvisor;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Objective;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Lists what advice rests on: first what the user gave, then what was assumed. */
final class Settings {
    private static final MathContext TYPED_DIGITS = new MathContext(10);
    private static final Set<String> OF_PLANNING = Set.of("objective", "hurdle", "budget", "min_chance", "label_cost");

    private Settings() {}

    static List<Setting> of(AdviceOptions options, Set<Assumption> assumptions) {
        List<Setting> settings = new ArrayList<>();
        ItemDefaults defaults = options.defaults();
        defaults.plain().fields().forEach(field -> settings.add(given(field, typed(field, defaults.plain()))));
        defaults.daily().fields().forEach(field -> settings.add(given(field, timed(field, defaults))));
        options.margin()
                .ifPresent(share -> settings.add(new Setting(
                        "margin",
                        percent(share),
                        false,
                        "An item without a cost earns " + percent(share) + " of its price.")));
        assumptions.forEach(assumption -> settings.add(assumption.setting()));
        return withPlanning(settings, options);
    }

    /** The earlier settings, with those that a new plan may change taken from the options. */
    static List<Setting> revised(List<Setting> earlier, AdviceOptions options) {
        return withPlanning(
                earlier.stream()
                        .filter(setting -> !OF_PLANNING.contains(setting.option()))
                        .toList(),
                options);
    }

    private static List<Setting> withPlanning(List<Setting> others, AdviceOptions options) {
        List<Setting> settings = new ArrayList<>(List.of(goal(options)));
        settings.addAll(others);
        String chance = percent(options.minChance().orElse(PriceAdvisor.USUAL_MIN_CHANCE));
        settings.add(new Setting(
                "min_chance",
                chance,
                options.minChance().isEmpty(),
                "A price stays unless a new one is " + chance + " likely to gain."));
        settings.add(labelCost(options.labelCost()));
        settings.sort(Comparator.comparing(Setting::assumed));
        return settings;
    }

    private static Setting goal(AdviceOptions options) {
        Goal goal = options.goal();
        if (goal.budget().isPresent()) {
            Budget budget = goal.budget().get();
            String amount = number(budget.amount())
                    + budget.period().map(period -> "/" + period.key()).orElse("");
            return new Setting("budget", amount, false, "The aim is the most profit for this expense.");
        }
        if (goal.hurdle().isPresent()) {
            return new Setting(
                    "hurdle", percent(goal.hurdle().getAsDouble()), false, "All money spent must earn this return.");
        }
        String name = options.objective().name();
        String aim = name.equals(Objective.maxProfit().name())
                ? "the most profit"
                : name.equals(Objective.maxRoime().name()) ? "the best return" : name;
        return new Setting("objective", name, goal.equals(Goal.PROFIT), "The aim is " + aim + ".");
    }

    private static Setting labelCost(OptionalDouble cost) {
        String rule = "A new price must pay for its label within three months";
        return cost.isPresent()
                ? new Setting("label_cost", number(cost.getAsDouble()), false, rule + ".")
                : new Setting(
                        "label_cost",
                        "",
                        true,
                        rule + ", at " + percent(PriceAdvisor.LABEL_COST_PER_ORDER_COST) + " of the order cost.");
    }

    private static Setting given(ItemField field, String value) {
        return new Setting(field.key(), value, false, field.description() + ".");
    }

    private static String timed(ItemField field, ItemDefaults defaults) {
        if (field.timing() == ItemField.Timing.DURATION) {
            return typed(field, defaults.daily()) + "days";
        }
        Period period = field == ItemField.HOLDING_RATE || field == ItemField.HOLDING_COST ? Period.YEAR : Period.WEEK;
        return typed(field, defaults.per(period.in(Period.DAY))) + "/" + period.key();
    }

    private static String typed(ItemField field, ItemDescription values) {
        return values.text(field).orElseGet(() -> {
            double value = values.number(field).orElseThrow();
            return field.kind() == ItemField.Kind.SHARE ? percent(value) : number(value);
        });
    }

    private static String percent(double share) {
        return number(100 * share) + "%";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(TYPED_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }
}
