package dev.roime.domain.budget;

import dev.roime.domain.budget.Knapsack.Pick;
import dev.roime.domain.internal.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * Spends what a common hurdle rate leaves over. Profit is not concave in an item's expense, so the best use may be a
 * scaled-down item, or another choice of items altogether. The few items nearest the margin each get candidate policies
 * at many levels of expense, a knapsack picks from those, and the candidates are refined around the best picks.
 */
final class RemainderSearch {
    private static final int MARGINAL_ITEMS = 6;
    private static final int FIRST_LEVELS = 96;
    private static final int ROUNDS = 8;
    private static final int RIVALS = 6;

    /** The gap to the upper bound that is accepted, per item: a long catalogue is costly to refine and gains little. */
    private static final double GAP_PER_ITEM = 1e-9;

    private final Holdings<?> items;
    private final HurdleSearch dual;
    private final double budget;
    private final double goodEnough;
    private final Executor executor;
    private Choice best;

    private RemainderSearch(Holdings<?> items, long count, HurdleSearch dual, double budget, Executor executor) {
        this.items = items;
        this.dual = dual;
        this.budget = budget;
        this.executor = executor;
        goodEnough = dual.upperBound() * (1 - GAP_PER_ITEM * (double) count);
        best = Choice.keeping(items.sum(Holding::purchase));
    }

    /** @param count the number of the items */
    static Choice best(Holdings<?> items, long count, HurdleSearch dual, double budget, Executor executor) {
        RemainderSearch search = new RemainderSearch(items, count, dual, budget, executor);
        if (!search.closeEnough()) {
            search.improve(marginalItems(items, dual.hurdle(), budget));
        }
        return search.best;
    }

    private boolean closeEnough() {
        return best.profit() >= goodEnough;
    }

    /** The items that jump at the hurdle rate, the least served first, then those that it costs least to add or drop. */
    private static List<Holding> marginalItems(Holdings<?> items, double hurdle, double budget) {
        List<Holdings.Ranked<Holding>> ranked = items.first(MARGINAL_ITEMS, item -> {
            double rank = item.jump() > 0
                    ? item.purchase().expense() - budget
                    : Math.abs(item.subproblem().lastToGo().surplus(hurdle));
            return item.subproblem().bestReturn() > 0
                    ? Optional.of(new Holdings.Ranked<>(rank, item.place(), item))
                    : Optional.empty();
        });
        return ranked.stream().map(Holdings.Ranked::value).toList();
    }

    private void improve(List<Holding> marginal) {
        Choice others = othersAt(OptionalDouble.empty(), marginal);
        giveRemainderToOneOf(marginal, others);
        if (closeEnough()) {
            return;
        }
        List<CandidateSet> candidateSets = new ArrayList<>();
        marginal.forEach(item -> candidateSets.add(new CandidateSet.OneItem(item.buying(best.purchaseOf(item)))));
        if (others.expense() > 0) {
            candidateSets.add(new CandidateSet.Group(others, dual.hurdle(), rate -> othersAt(rate, marginal)));
        }
        refine(candidateSets);
    }

    /** The choice for the items that are not marginal: at a rate, or else as they are. */
    private Choice othersAt(OptionalDouble rate, List<Holding> marginal) {
        Map<Holding.Place, Purchase> leftOut = new HashMap<>();
        marginal.forEach(item -> leftOut.put(item.place(), Purchase.NONE));
        return new Choice(Map.of(), rate, items.sum(new Choice(leftOut, rate, Basket.EMPTY)::purchaseOf));
    }

    private void giveRemainderToOneOf(List<Holding> marginal, Choice others) {
        double remainder = budget - best.expense();
        for (Holding taker : marginal) {
            Holding served =
                    taker.buying(taker.subproblem().within(taker.purchase().expense() + remainder));
            consider(marginal.stream()
                    .map(item -> Choice.of(item.place().equals(taker.place()) ? served : item))
                    .reduce(others, Choice::and));
        }
    }

    private void refine(List<CandidateSet> candidateSets) {
        List<CandidateSet> single = candidateSets.stream()
                .filter(CandidateSet.OneItem.class::isInstance)
                .toList();
        double inPlay = Math.min(
                budget, single.stream().mapToDouble(CandidateSet::dearest).sum());
        double firstStep = (inPlay > 0 ? inPlay : budget) / FIRST_LEVELS;
        Parallel.forEach(
                single.size(),
                i -> IntStream.rangeClosed(1, FIRST_LEVELS)
                        .forEach(level -> single.get(i).extendNear(level * firstStep)),
                executor);

        double step = firstStep;
        for (int round = 0; round < ROUNDS && !closeEnough(); round++) {
            List<Pick> picks = Knapsack.picks(candidateSets, budget);
            if (picks.isEmpty()) {
                return;
            }
            Pick leader = Collections.max(picks, Comparator.comparingDouble(Pick::profit));
            consider(whole(leader));
            step /= 2;
            for (double change : new double[] {-step, step, budget - leader.expense()}) {
                extend(candidateSets, leader, change);
            }
            // A pick that leaves a little money unspent may overtake the leader once an item takes that money.
            picks.stream()
                    .filter(pick -> budget - pick.expense() < 4 * firstStep)
                    .sorted(Comparator.comparingDouble(pick -> dual.hurdle() * pick.expense() - pick.profit()))
                    .limit(RIVALS)
                    .forEach(rival -> extend(single, rival, budget - rival.expense()));
        }
        Knapsack.picks(candidateSets, budget).stream()
                .max(Comparator.comparingDouble(Pick::profit))
                .ifPresent(leader -> consider(whole(leader)));
    }

    private void extend(List<CandidateSet> candidateSets, Pick pick, double change) {
        List<Choice> choices = pick.choices();
        Parallel.forEach(
                candidateSets.size(),
                i -> candidateSets.get(i).extendNear(choices.get(i).expense() + change),
                executor);
    }

    private static Choice whole(Pick pick) {
        return pick.choices().stream().reduce(Choice::and).orElseThrow();
    }

    private void consider(Choice choice) {
        if (choice.expense() <= budget && choice.profit() > best.profit()) {
            best = choice;
        }
    }
}
