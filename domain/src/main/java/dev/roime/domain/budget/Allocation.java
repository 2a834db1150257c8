package dev.roime.domain.budget;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Dataset.Combiner;
import dev.roime.domain.dataset.Dataset.Mapper;
import dev.roime.domain.internal.Parallel;
import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.internal.text.Phrases;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        List<Claim> claims = IntStream.range(0, items.size())
                .mapToObj(i -> new Claim(items.get(i), mustStock.test(i), i))
                .toList();
        return of(Dataset.of(List.of(claims), executor), all -> all, budget, (all, allocation) -> allocation)
                .toList()
                .get(0);
    }

    /**
     * The same for items that are spread over parts, of which there is at least one. Only sums and a bounded number of
     * items leave the parts.
     *
     * @param result takes a part and an allocation with that part's outcomes, and the hurdle and the bound of the whole
     */
    public static <P, R> Dataset<R> of(
            Dataset<P> parts, Mapper<P, List<Claim>> claims, Budget budget, Combiner<P, Allocation, R> result) {
        Census census = parts.reduce(part -> Census.of(claims.apply(part)), Census::plus);
        Optional<Period> period = period(census, budget);
        Executor executor = parts.executor();
        Holdings<P> items = new Holdings<>(
                parts.map(part -> new Holdings.Part<>(part, holdings(claims.apply(part), period, executor))));
        // Room for the rounding of a sum, in whatever order a reader adds the rows.
        double money = budget.amount() * (1 - Math.ulp(1.0) * (double) Math.max(0, census.items - 1));
        HurdleSearch dual = new HurdleSearch(items, money);
        double hurdle = dual.hurdle();
        Holdings<P> atHurdle = dual.atHurdle(items);
        double dualBound = dual.upperBound() + dual.forcedLoss(atHurdle) + hurdle * (budget.amount() - money);
        Holdings<P> filled = dual.withJumps(atHurdle);
        Choice best = RemainderSearch.best(filled, census.items, dual, money, executor);
        double bound = Math.max(dualBound, best.profit());
        return filled.conclude(
                item -> item.subproblem().outcome(best.purchaseOf(item), hurdle),
                (part, outcomes) -> result.apply(part, new Allocation(outcomes, hurdle, bound, period)));
    }

    /**
     * An item that asks for money.
     *
     * @param mustStock whether it may be squeezed, but never dropped
     * @param position of equal items the first is served first. Items of different parts must differ in it
     */
    public record Claim(Item item, boolean mustStock, long position) {}

    private record Census(long items, long withoutPeriod, List<Period> periods) {
        static Census of(List<Claim> claims) {
            List<Period> named = claims.stream()
                    .flatMap(claim -> claim.item.period().stream())
                    .toList();
            return new Census(claims.size(), claims.size() - named.size(), distinct(named.stream()));
        }

        Census plus(Census other) {
            return new Census(
                    items + other.items,
                    withoutPeriod + other.withoutPeriod,
                    distinct(Stream.concat(periods.stream(), other.periods.stream())));
        }

        private static List<Period> distinct(Stream<Period> periods) {
            return periods.distinct().sorted().toList();
        }
    }

    private static List<Holding> holdings(List<Claim> claims, Optional<Period> period, Executor executor) {
        return Parallel.generate(
                claims.size(),
                i -> {
                    Claim claim = claims.get(i);
                    double weight = period.map(
                                    common -> common.in(claim.item.period().orElseThrow()))
                            .orElse(1.0);
                    return new Holding(
                            new Holding.Place(claim.position, i),
                            new Subproblem(claim.item, weight, claim.mustStock),
                            Purchase.NONE,
                            Purchase.NONE);
                },
                executor);
    }

    private static Optional<Period> period(Census census, Budget budget) {
        List<Period> named = census.periods;
        Optional<Period> period = budget.period().or(() -> named.stream().findFirst());
        if (period.isPresent() && census.withoutPeriod > 0) {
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
