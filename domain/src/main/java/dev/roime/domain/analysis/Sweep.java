package dev.roime.domain.analysis;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.internal.Require;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.math.Decimals;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.item.PriceRange;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.OutcomeCode;
import dev.roime.domain.objective.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * An objective's answers along a row of values. A step's message says where the answer has jumped since the last.
 *
 * @param steps in the order of the values
 */
public record Sweep(List<Step> steps) {
    public static final int MAX_STEPS = 10_000;

    /** The answer at one value. */
    public record Step(double value, Outcome outcome) {}

    public Sweep {
        steps = List.copyOf(steps);
    }

    /** Varies one parameter over evenly spaced values, both ends included. */
    public static Sweep of(Item item, Objective objective, Parameter parameter, double from, double to, int steps) {
        return of(value -> parameter.set(item, value), objective, from, to, steps);
    }

    /** Varies anything. Where {@code itemAt} throws {@link InvalidValueException}, the step has the status invalid. */
    public static Sweep of(DoubleFunction<Item> itemAt, Objective objective, double from, double to, int steps) {
        return along(values(from, to, steps), itemAt, value -> objective);
    }

    /** The part of a range of prices that the item's limits allow, or all of the range if they leave none of it. */
    public static PriceRange allowedPart(Item item, PriceRange prices) {
        Region region = Regions.of(item);
        double lowest = Math.max(prices.lowest(), region.minPrice());
        double highest = Math.min(prices.highest(), region.maxPrice());
        return lowest < highest ? new PriceRange(lowest, highest) : prices;
    }

    /**
     * The efficient frontier of profit against expense: hurdle rates from 0, which is MaxProfit, to the item's best
     * return, which is MaxROIME. An item with no best return to go to has the single step at 0, which says why.
     */
    public static Sweep frontier(Item item, int steps) {
        requireSteps(steps);
        Outcome end = Objective.maxRoime().optimize(item);
        if (end.optimum().isEmpty()) {
            Outcome start = Objective.maxProfit().optimize(item);
            return new Sweep(List.of(new Step(
                    0,
                    start.status() == Status.OPTIMAL
                            ? start.noting(Notice.about(OutcomeCode.FRONTIER_OPEN)
                                    .verbatim(
                                            "The frontier has no other end: MaxROIME has no answer. " + end.message()))
                            : start)));
        }
        double bestReturn = end.optimum().get().roime();
        double[] hurdles = values(0, bestReturn, steps);
        return along(
                hurdles,
                hurdle -> item,
                hurdle -> hurdle == bestReturn ? Objective.maxRoime() : Objective.hurdleRate(hurdle));
    }

    private static Sweep along(double[] values, DoubleFunction<Item> itemAt, DoubleFunction<Objective> objectiveAt) {
        List<Step> steps = new ArrayList<>();
        for (double value : values) {
            Outcome outcome;
            try {
                Item item = itemAt.apply(value);
                outcome = objectiveAt.apply(value).optimize(item);
                if (!steps.isEmpty()) {
                    outcome = Jumps.noted(item, steps.get(steps.size() - 1).outcome(), outcome);
                }
            } catch (InvalidValueException e) {
                outcome = Outcome.without(
                        Status.INVALID,
                        Notice.about(OutcomeCode.INVALID_VALUE, e.name()).verbatim(String.valueOf(e.getMessage())));
            }
            steps.add(new Step(value, outcome));
        }
        return new Sweep(steps);
    }

    private static double[] values(double from, double to, int steps) {
        requireSteps(steps);
        Require.that(Double.isFinite(from), "from", from, "a finite number", "Give the sweep's first value.");
        Require.that(Double.isFinite(to - from), "to", to, "within reach of from", "Give the sweep's last value.");
        double magnitude = Math.max(Math.abs(from), Math.abs(to));
        double[] values = new double[steps];
        Arrays.setAll(values, step -> Decimals.tidy(from + (to - from) * (step / (steps - 1.0)), magnitude) + 0.0);
        values[0] = from;
        values[steps - 1] = to;
        return values;
    }

    private static void requireSteps(int steps) {
        Require.that(
                steps >= 2 && steps <= MAX_STEPS,
                "steps",
                steps,
                "from 2 to the limit of 10,000",
                "It is the number of values, both ends included.");
    }
}
