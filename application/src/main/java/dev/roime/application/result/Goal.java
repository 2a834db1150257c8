package dev.roime.application.result;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.objective.HurdleRate;
import dev.roime.domain.objective.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What to optimise, as plain data that can be stored and sent.
 *
 * @param roime whether to answer with MaxROIME
 * @param profit whether to answer with MaxProfit
 * @param hurdle a hurdle rate to answer with, after those two
 * @param budget a total expense per period to share across a catalogue, in place of all the others
 */
public record Goal(boolean roime, boolean profit, OptionalDouble hurdle, Optional<Budget> budget) {
    public static final Goal ROIME = new Goal(true, false, OptionalDouble.empty(), Optional.empty());
    public static final Goal PROFIT = new Goal(false, true, OptionalDouble.empty(), Optional.empty());
    public static final Goal BOTH = new Goal(true, true, OptionalDouble.empty(), Optional.empty());

    public Goal {
        hurdle = hurdle.isPresent() ? OptionalDouble.of(new HurdleRate(hurdle.getAsDouble()).rate()) : hurdle;
        if (budget.isPresent() && hurdle.isPresent()) {
            throw new InvalidValueException(
                    "budget", "and hurdle are both given, but a budget finds its own hurdle rate. Keep one of them.");
        }
        if (budget.isPresent() && (roime || profit)) {
            throw new InvalidValueException(
                    "budget", "always seeks the most profit for the money. Leave out the objective.");
        }
        if (budget.isEmpty() && hurdle.isEmpty() && !roime && !profit) {
            throw new InvalidValueException("objective", "is missing. Choose roime, profit or both.");
        }
    }

    public static Goal hurdleRate(double rate) {
        return new Goal(false, false, OptionalDouble.of(rate), Optional.empty());
    }

    public static Goal within(Budget budget) {
        return new Goal(false, false, OptionalDouble.empty(), Optional.of(budget));
    }

    /**
     * The goal that a caller's options ask for. A hurdle rate alone gives its rows alone.
     *
     * @param objective {@code roime}, {@code profit} or {@code both}; {@code hurdle} is the same as none, but needs a rate
     * @param fallback the goal if no option is given
     */
    public static Goal fromOptions(
            @Nullable String objective, @Nullable Double hurdle, @Nullable Budget budget, Goal fallback) {
        if (objective == null && hurdle == null && budget == null) {
            return fallback;
        }
        String name = objective == null ? "hurdle" : objective.toLowerCase(Locale.ROOT);
        if (!List.of("roime", "profit", "both", "hurdle").contains(name)) {
            throw new InvalidValueException(
                    "objective", "is \"" + objective + "\", but must be roime, profit or both.");
        }
        if (name.equals("hurdle") && hurdle == null && budget == null) {
            throw new InvalidValueException("hurdle", "is missing. Give the return that money must earn, such as 0.2.");
        }
        return new Goal(
                name.equals("roime") || name.equals("both"),
                (name.equals("profit") && budget == null) || name.equals("both"),
                hurdle == null ? OptionalDouble.empty() : OptionalDouble.of(hurdle),
                Optional.ofNullable(budget));
    }

    /** The {@code objective} option that, with the hurdle and the budget, gives this goal again. */
    public Optional<String> objectiveOption() {
        if (roime) {
            return Optional.of(profit ? "both" : "roime");
        }
        return profit ? Optional.of("profit") : Optional.empty();
    }

    /** The names of the rows that each item gets, in order. A budget's rows are named {@code hurdle}. */
    public List<String> objectiveNames() {
        return catalogObjectives().stream().map(CatalogObjective::name).toList();
    }

    /** The objectives for a catalogue as a whole, in the order of their rows. */
    public List<CatalogObjective> catalogObjectives() {
        return budget.map(money -> List.of(CatalogObjective.within(money)))
                .orElseGet(
                        () -> objectives().stream().map(CatalogObjective::each).toList());
    }

    /** The objectives. Throws {@link InvalidValueException} under a budget, which has none for a single item. */
    public List<Objective> objectives() {
        if (budget.isPresent()) {
            throw new InvalidValueException("budget", "is shared across a catalogue. For one item, set max_expense.");
        }
        List<Objective> objectives = new ArrayList<>();
        if (roime) {
            objectives.add(Objective.maxRoime());
        }
        if (profit) {
            objectives.add(Objective.maxProfit());
        }
        hurdle.ifPresent(rate -> objectives.add(Objective.hurdleRate(rate)));
        return List.copyOf(objectives);
    }
}
