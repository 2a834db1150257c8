package dev.roime.domain.budget;

import dev.roime.domain.budget.Knapsack.Pick;
import dev.roime.domain.internal.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

    private final List<Subproblem> subproblems;
    private final HurdleSearch dual;
    private final double budget;
    private final Executor executor;
    private Basket best;

    private RemainderSearch(List<Subproblem> subproblems, HurdleSearch dual, double budget, Executor executor) {
        this.subproblems = subproblems;
        this.dual = dual;
        this.budget = budget;
        this.executor = executor;
        best = dual.basket();
    }

    static Basket best(List<Subproblem> subproblems, HurdleSearch dual, double budget, Executor executor) {
        RemainderSearch search = new RemainderSearch(subproblems, dual, budget, executor);
        if (!search.closeEnough()) {
            List<Integer> marginal = search.marginalItems();
            search.giveRemainderToOneOf(marginal);
            if (!search.closeEnough()) {
                search.refine(search.candidateSets(marginal));
            }
        }
        return search.best;
    }

    private boolean closeEnough() {
        return best.profit() >= dual.upperBound() * (1 - GAP_PER_ITEM * subproblems.size());
    }

    /** The items that jump at the hurdle rate, the least served first, then those that it costs least to add or drop. */
    private List<Integer> marginalItems() {
        double[] rank = new double[subproblems.size()];
        Arrays.setAll(rank, i -> {
            Purchase last = subproblems.get(i).lastToGo();
            return dual.jump(i) > 0
                    ? best.purchases().get(i).expense() - budget
                    : Math.abs(last.surplus(dual.hurdle()));
        });
        return IntStream.range(0, rank.length)
                .filter(i -> subproblems.get(i).bestReturn() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> rank[i]))
                .limit(MARGINAL_ITEMS)
                .toList();
    }

    private void giveRemainderToOneOf(List<Integer> marginal) {
        Basket start = best;
        for (int index : marginal) {
            List<Purchase> purchases = new ArrayList<>(start.purchases());
            purchases.set(
                    index, subproblems.get(index).within(purchases.get(index).expense() + (budget - start.expense())));
            consider(purchases);
        }
    }

    /** A candidate set for each marginal item, and last, one for all the others that are stocked. */
    private List<CandidateSet> candidateSets(List<Integer> marginal) {
        List<CandidateSet> candidateSets = new ArrayList<>();
        marginal.forEach(index -> candidateSets.add(new CandidateSet.OneItem(index, subproblems.get(index), best)));
        List<Integer> others = IntStream.range(0, subproblems.size())
                .filter(i -> best.purchases().get(i).expense() > 0 && !marginal.contains(i))
                .boxed()
                .toList();
        if (!others.isEmpty()) {
            candidateSets.add(new CandidateSet.Group(others, subproblems, dual.hurdle(), best, executor));
        }
        return candidateSets;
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
            consider(purchases(candidateSets, leader));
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
                .ifPresent(leader -> consider(purchases(candidateSets, leader)));
    }

    private void extend(List<CandidateSet> candidateSets, Pick pick, double change) {
        List<Basket> baskets = pick.baskets();
        Parallel.forEach(
                candidateSets.size(),
                i -> candidateSets.get(i).extendNear(baskets.get(i).expense() + change),
                executor);
    }

    private List<Purchase> purchases(List<CandidateSet> candidateSets, Pick pick) {
        List<Purchase> purchases = new ArrayList<>(best.purchases());
        List<Basket> baskets = pick.baskets();
        for (int i = 0; i < candidateSets.size(); i++) {
            List<Integer> members = candidateSets.get(i).members();
            for (int member = 0; member < members.size(); member++) {
                purchases.set(members.get(member), baskets.get(i).purchases().get(member));
            }
        }
        return purchases;
    }

    private void consider(List<Purchase> purchases) {
        Basket basket = Basket.of(purchases);
        if (basket.expense() <= budget && basket.profit() > best.profit()) {
            best = basket;
        }
    }
}
