package dev.roime.rest.internal;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.formats.option.OptionText;
import java.util.Optional;
import java.util.OptionalDouble;

/** The options that ask for a goal. A request holds them under {@code JsonUnwrapped}. */
public record GoalOptions(
        @JsonPropertyDescription(
                "roime, profit, both, or one that /v1/fields lists. By default both for one item, and roime for a catalogue")
        Optional<String> objective,

        @JsonPropertyDescription("The return that money must earn, as a fraction")
        Optional<Amount> hurdle,

        @JsonPropertyDescription("For a catalogue, the most to spend on all items per period")
        Optional<Amount> budget,

        @JsonPropertyDescription("The budget's period, if the items' periods differ")
        Optional<String> budgetPeriod) {

    public static GoalOptions of(Goal goal) {
        return new GoalOptions(
                goal.objectiveOption(),
                Amount.of(goal.hurdle()),
                goal.budget().map(budget -> Amount.of(budget.amount())),
                goal.budget().flatMap(Budget::period).map(Period::key));
    }

    /** The goal, which is {@code fallback} if no option is given. */
    public Goal toGoal(Goal fallback) {
        OptionalDouble rate = Amount.read(hurdle, text -> OptionText.share("hurdle", text));
        return Goal.fromOptions(
                objective.orElse(null),
                rate.isPresent() ? rate.getAsDouble() : null,
                toBudget().orElse(null),
                fallback);
    }

    private Optional<Budget> toBudget() {
        Optional<Budget> given = budget.map(Amount::value)
                .map(value -> value.isNumber() ? Budget.of(value.doubleValue()) : OptionText.budget(value.asText()));
        if (budgetPeriod.isEmpty()) {
            return given;
        }
        if (given.isEmpty() || given.get().period().isPresent()) {
            throw new InvalidValueException(
                    "budget_period", "needs a budget that names no period itself. Leave it out.");
        }
        return Optional.of(Budget.of(given.get().amount(), Period.parse(budgetPeriod.get())));
    }
}
