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
 * @param named one of the {@link Objectives} that others have registered, to answer with before the hurdle rate. It is
 *     looked up only to compute, so a stored goal outlives its objective's class
 */
public record Goal(
        boolean roime, boolean profit, OptionalDouble hurdle, Optional<Budget> budget, Optional<String> named) {
    public static final Goal ROIME = new Goal(true, false, OptionalDouble.empty(), Optional.empty());
    public static final Goal PROFIT = new Goal(false, true, OptionalDouble.empty(), Optional.empty());
    public static final Goal BOTH = new Goal(true, true, OptionalDouble.empty(), Optional.empty());

    private static final String HURDLE = Objective.hurdleRate(0).name();

    public Goal {
        if (named.isPresent() && (roime || profit || Objectives.isReserved(named.get()))) {
            throw new InvalidValueException("objective", "can be roime, profit, both or one other name.");
        }
        hurdle = hurdle.isPresent() ? OptionalDouble.of(new HurdleRate(hurdle.getAsDouble()).rate()) : hurdle;
        if (budget.isPresent() && hurdle.isPresent()) {
            throw new InvalidValueException(
                    "budget", "and hurdle are both given, but a budget finds its own hurdle rate. Keep one of them.");
        }
        if (budget.isPresent() && (roime || profit || named.isPresent())) {
            throw new InvalidValueException(
                    "budget", "always seeks the most profit for the money. Leave out the objective.");
        }
        if (budget.isEmpty() && hurdle.isEmpty() && !roime && !profit && named.isEmpty()) {
            throw new InvalidValueException("objective", "is missing. Choose roime, profit or both.");
        }
    }

    /** A goal of Roime's own objectives. */
    public Goal(boolean roime, boolean profit, OptionalDouble hurdle, Optional<Budget> budget) {
        this(roime, profit, hurdle, budget, Optional.empty());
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
     * @param objective {@code roime}, {@code profit}, {@code both} or a registered name; {@code hurdle} is the same as none, but needs a rate
     * @param fallback the goal if no option is given
     */
    public static Goal fromOptions(
            @Nullable String objective, @Nullable Double hurdle, @Nullable Budget budget, Goal fallback) {
        Goal goal = fromUncheckedOptions(objective, hurdle, budget, fallback);
        goal.named.ifPresent(Objectives::named);
        return goal;
    }

    /** The same for a goal that is stored or sent, whose objective need not be registered in this process. */
    public static Goal fromUncheckedOptions(
            @Nullable String objective, @Nullable Double hurdle, @Nullable Budget budget, Goal fallback) {
        if (objective == null && hurdle == null && budget == null) {
            return fallback;
        }
        String name = objective == null ? HURDLE : objective.toLowerCase(Locale.ROOT);
        if (name.equals(HURDLE) && hurdle == null && budget == null) {
            throw new InvalidValueException("hurdle", "is missing. Give the return that money must earn, such as 0.2.");
        }
        return new Goal(
                name.equals("roime") || name.equals("both"),
                (name.equals("profit") && budget == null) || name.equals("both"),
                hurdle == null ? OptionalDouble.empty() : OptionalDouble.of(hurdle),
                Optional.ofNullable(budget),
                Objectives.isReserved(name) ? Optional.empty() : Optional.of(name));
    }

    /** The {@code objective} option that, with the hurdle and the budget, gives this goal again. */
    public Optional<String> objectiveOption() {
        if (roime) {
            return Optional.of(profit ? "both" : "roime");
        }
        return profit ? Optional.of("profit") : named;
    }

    /** The names of the rows that each item gets, in order. A budget's rows are named {@code hurdle}. */
    public List<String> objectiveNames() {
        if (named.isPresent()) {
            return hurdle.isPresent() ? List.of(named.get(), HURDLE) : List.of(named.get());
        }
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
        named.map(Objectives::named).ifPresent(objectives::add);
        hurdle.ifPresent(rate -> objectives.add(Objective.hurdleRate(rate)));
        return List.copyOf(objectives);
    }
}
