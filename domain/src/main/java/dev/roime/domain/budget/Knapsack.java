package dev.roime.domain.budget;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks one basket from each candidate set for the most profit within a budget. Of the partial picks whose profits are nearly
 * equal it keeps only the cheapest, so the work is bounded and no pick that fits is lost for want of money.
 */
final class Knapsack {
    private static final int PROFIT_LEVELS = 20_000;

    private Knapsack() {}

    /** A basket from one candidate set, on top of those from the sets before it. */
    record Pick(@Nullable Pick before, Basket basket, double expense, double profit) {
        /** One basket for each candidate set, in order. */
        List<Basket> baskets() {
            List<Basket> baskets = new ArrayList<>();
            for (Pick pick = this; pick.before != null; pick = pick.before) {
                baskets.add(0, pick.basket);
            }
            return baskets;
        }

        private Pick and(Basket next) {
            return new Pick(this, next, expense + next.expense(), profit + next.profit());
        }
    }

    /** For each basket of the last candidate set that fits, the best pick that ends with it. */
    static List<Pick> picks(List<CandidateSet> candidateSets, double budget) {
        List<Pick> partial = List.of(new Pick(null, Basket.of(List.of()), 0, 0));
        for (CandidateSet candidates : candidateSets.subList(0, candidateSets.size() - 1)) {
            partial = extend(partial, candidates.baskets(), budget);
        }
        List<Pick> picks = new ArrayList<>();
        for (Basket last : candidateSets.get(candidateSets.size() - 1).baskets()) {
            partial.stream()
                    .filter(pick -> pick.expense + last.expense() <= budget)
                    .findFirst()
                    .ifPresent(pick -> picks.add(pick.and(last)));
        }
        return picks;
    }

    /** The picks with one more basket that no other beats on both profit and expense, by falling profit. */
    private static List<Pick> extend(List<Pick> partial, List<Basket> baskets, double budget) {
        List<Basket> affordable =
                baskets.stream().filter(basket -> basket.expense() <= budget).toList();
        double most = partial.get(0).profit
                + affordable.stream().mapToDouble(Basket::profit).max().orElse(0);
        Pick[] cheapest = new Pick[PROFIT_LEVELS + 1];
        for (Pick pick : partial) {
            for (Basket basket : affordable) {
                double expense = pick.expense + basket.expense();
                int level = (int) ((pick.profit + basket.profit()) / most * PROFIT_LEVELS);
                if (expense <= budget && (cheapest[level] == null || expense < cheapest[level].expense)) {
                    cheapest[level] = pick.and(basket);
                }
            }
        }
        List<Pick> frontier = new ArrayList<>();
        for (int level = PROFIT_LEVELS; level >= 0; level--) {
            Pick pick = cheapest[level];
            if (pick != null && (frontier.isEmpty() || pick.expense < frontier.get(frontier.size() - 1).expense)) {
                frontier.add(pick);
            }
        }
        return frontier;
    }
}
