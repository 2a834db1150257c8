package dev.roime.domain.objective;

import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * A meaning of "best". To add your own, give {@link #maximizing} a function, or implement this interface.
 *
 * <pre>{@code
 * Outcome best = Objective.maxRoime().optimize(item);
 * best.optimum().ifPresent(figures -> System.out.println(figures.policy().price()));
 * }</pre>
 */
public interface Objective {
    /** The highest return on the money spent. Choose it when money is scarce and has other good uses. */
    static Objective maxRoime() {
        return new MaxRoime();
    }

    /** The highest profit per period. Choose it when money is at hand and has no better use. */
    static Objective maxProfit() {
        return new MaxProfit();
    }

    /**
     * The highest profit per period once all money spent is charged this rate. 0 gives MaxProfit, and the item's best
     * return gives MaxROIME; above that the item is excluded.
     *
     * @throws dev.roime.domain.InvalidValueException if the rate is negative
     */
    static Objective hurdleRate(double rate) {
        return new HurdleRate(rate);
    }

    /**
     * The highest value of a function within the item's limits. The search climbs from the best return and from the most
     * profit, so it finds the peak of a smooth function that has one, to about seven digits. If that policy makes no
     * profit, the outcome holds it with the status unprofitable.
     *
     * <pre>{@code
     * Objective profitPerUnit = Objective.maximizing("per_unit", figures -> figures.profitRate() / figures.purchaseRate());
     * }</pre>
     *
     * @param function safe to call from several threads, also for policies outside the limits
     */
    static Objective maximizing(String name, ToDoubleFunction<Evaluation> function) {
        Objects.requireNonNull(function, "function");
        return new Maximizing(
                Objects.requireNonNull(name, "name"),
                Criterion.maximizing((item, figures) -> function.applyAsDouble(figures)));
    }

    /** The same for a function that also needs the policy's cycle, which has the average stock and the split of costs. */
    static Objective maximizing(String name, ToDoubleBiFunction<Evaluation, InventoryCycle> function) {
        Objects.requireNonNull(function, "function");
        return new Maximizing(
                Objects.requireNonNull(name, "name"),
                Criterion.maximizing(
                        (item, figures) -> function.applyAsDouble(figures, InventoryCycle.following(item, figures))));
    }

    /** The name on the objective's result rows. */
    String name();

    /** The best policy within the item's limits, or why there is none. Safe to call from several threads. */
    Outcome optimize(Item item);
}
