package dev.roime.application.simulate;

import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.policy.ReorderRule;
import java.util.Objects;
import java.util.OptionalDouble;

/** Which rules to simulate, and for how long. Immutable; a method throws {@link InvalidValueException} for a bad value. */
public final class SimulationRequest {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private final Goal goal;
    private final OptionalDouble orderAt;
    private final OptionalDouble lotSize;
    private final OptionalDouble periods;
    private final long seed;

    private SimulationRequest(
            Goal goal, OptionalDouble orderAt, OptionalDouble lotSize, OptionalDouble periods, long seed) {
        this.goal = goal;
        this.orderAt = orderAt;
        this.lotSize = lotSize;
        this.periods = periods;
        this.seed = seed;
    }

    /** The rules that this goal plans, each for as long as a small standard error takes, with the seed 1. */
    public static SimulationRequest of(Goal goal) {
        return new SimulationRequest(Objects.requireNonNull(goal, "goal"), NONE, NONE, NONE, 1);
    }

    /** This rule in place of the planned ones, at each item's fixed price or else today's. Give both numbers or neither. */
    public SimulationRequest withRule(OptionalDouble ownOrderAt, OptionalDouble ownLotSize) {
        if (ownOrderAt.isPresent() != ownLotSize.isPresent()) {
            throw new InvalidValueException(
                    ownOrderAt.isEmpty() ? "order_at" : "lot_size",
                    "is missing. A rule of your own needs order_at and lot_size.");
        }
        ownOrderAt.ifPresent(units -> requireWhole("order_at", units, 0));
        ownLotSize.ifPresent(units -> requireWhole("lot_size", units, 1));
        return new SimulationRequest(goal, ownOrderAt, ownLotSize, periods, seed);
    }

    /** The length of every run, in each item's own period; empty for the usual length. */
    public SimulationRequest withPeriods(OptionalDouble length) {
        length.ifPresent(value -> requireWhole("periods", value, 1));
        return new SimulationRequest(goal, orderAt, lotSize, length, seed);
    }

    public SimulationRequest withSeed(long other) {
        return new SimulationRequest(goal, orderAt, lotSize, periods, other);
    }

    public Goal goal() {
        return goal;
    }

    public OptionalDouble orderAt() {
        return orderAt;
    }

    public OptionalDouble lotSize() {
        return lotSize;
    }

    public OptionalDouble periods() {
        return periods;
    }

    public long seed() {
        return seed;
    }

    private static void requireWhole(String name, double value, int least) {
        if (!(value >= least && value <= (double) ReorderRule.MAX_UNITS && value == Math.rint(value))) {
            throw InvalidValueException.of(
                    name, value, "a whole number from " + least + " to 1e12", "Check its size, or round it.");
        }
    }
}
