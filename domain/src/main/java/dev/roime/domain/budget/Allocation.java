package dev.roime.domain.budget;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.internal.Parallel;
import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.internal.text.Phrases;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Outcome;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntPredicate;

/**
 * The most profitable way found to share a budget. It never overspends.
 *
 * @param outcomes one for each item, in order, each in its item's own period
 * @param hurdle the return on the last money spent; 0 if the budget buys everything worth having
 * @param upperBound a total profit per period of the budget that no plan can exceed
 * @param period the budget's period, if it or the items name one
 */
public record Allocation(List<Outcome> outcomes, double hurdle, double upperBound, Optional<Period> period) {
    public Allocation {
        outcomes = List.copyOf(outcomes);
    }

    /**
     * Gives all items the hurdle rate at which the money just lasts, then spends what remains. Uses every core, and the
     * answer does not depend on their number.
     *
     * @throws InvalidValueException if the items' periods cannot be converted to the budget's
     */
    public static Allocation of(List<Item> items, Budget budget) {
        return of(items, budget, index -> false, ForkJoinPool.commonPool());
    }

    /**
     * The same on your own threads.
     *
     * @param mustStock whether the item at an index may be squeezed, but never dropped
     * @throws InvalidValueException also if the budget is too small for the items that must be stocked
     */
    public static Allocation of(List<Item> items, Budget budget, IntPredicate mustStock, Executor executor) {
        Optional<Period> period = period(items, budget);
        List<Subproblem> subproblems = Parallel.generate(
                items.size(),
                i -> new Subproblem(
                        items.get(i),
                        period.map(common -> common.in(items.get(i).period().orElseThrow()))
                                .orElse(1.0),
                        mustStock.test(i)),
                executor);
        // Room for the rounding of a sum, in whatever order a reader adds the rows.
        double money = budget.amount() * (1 - Math.ulp(1.0) * Math.max(0, items.size() - 1));
        HurdleSearch dual = new HurdleSearch(subproblems, money, executor);
        Basket basket = RemainderSearch.best(subproblems, dual, money, executor);
        List<Outcome> outcomes = Parallel.generate(
                items.size(), i -> subproblems.get(i).outcome(basket.purchases().get(i), dual.hurdle()), executor);
        double bound = dual.upperBound() + dual.forcedLoss() + dual.hurdle() * (budget.amount() - money);
        return new Allocation(outcomes, dual.hurdle(), Math.max(bound, basket.profit()), period);
    }

    private static Optional<Period> period(List<Item> items, Budget budget) {
        Set<Period> named = EnumSet.noneOf(Period.class);
        items.forEach(item -> item.period().ifPresent(named::add));
        Optional<Period> period = budget.period().or(() -> named.stream().findFirst());
        if (period.isPresent() && items.stream().anyMatch(item -> item.period().isEmpty())) {
            throw new InvalidValueException(
                    "period",
                    "is missing for some items, so they cannot share a budget per "
                            + period.get().key() + ". Give every item a period.");
        }
        if (budget.period().isEmpty() && named.size() > 1) {
            throw new InvalidValueException(
                    "budget",
                    "names no period, but the items have different periods: "
                            + Phrases.list(named.stream().map(Period::key).toList(), "and") + ". Write it like "
                            + Numerals.exact(budget.amount()) + "/month.");
        }
        return period;
    }
}
