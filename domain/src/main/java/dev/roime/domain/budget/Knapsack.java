package dev.roime.domain.budget;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks one choice from each candidate set for the most profit within a budget. Of the partial picks whose profits are nearly
 * equal it keeps only the cheapest, so the work is bounded and no pick that fits is lost for want of money.
 */
final class Knapsack {
    private static final int PROFIT_LEVELS = 20_000;

    private Knapsack() {}

    /** A choice from one candidate set, on top of those from the sets before it. */
    record Pick(@Nullable Pick before, Choice choice, double expense, double profit) {
        /** One choice for each candidate set, in order. */
        List<Choice> choices() {
            List<Choice> choices = new ArrayList<>();
            for (Pick pick = this; pick.before != null; pick = pick.before) {
                choices.add(0, pick.choice);
            }
            return choices;
        }

        private Pick and(Choice next) {
            return new Pick(this, next, expense + next.expense(), profit + next.profit());
        }
    }

    /** For each choice of the last candidate set that fits, the best pick that ends with it. */
    static List<Pick> picks(List<CandidateSet> candidateSets, double budget) {
        List<Pick> partial = List.of(new Pick(null, Choice.keeping(Basket.EMPTY), 0, 0));
        for (CandidateSet candidates : candidateSets.subList(0, candidateSets.size() - 1)) {
            partial = extend(partial, candidates.choices(), budget);
        }
        List<Pick> picks = new ArrayList<>();
        for (Choice last : candidateSets.get(candidateSets.size() - 1).choices()) {
            partial.stream()
                    .filter(pick -> pick.expense + last.expense() <= budget)
                    .findFirst()
                    .ifPresent(pick -> picks.add(pick.and(last)));
        }
        return picks;
    }

    /** The picks with one more choice that no other beats on both profit and expense, by falling profit. */
    private static List<Pick> extend(List<Pick> partial, List<Choice> choices, double budget) {
        List<Choice> affordable =
                choices.stream().filter(choice -> choice.expense() <= budget).toList();
        double most = partial.get(0).profit
                + affordable.stream().mapToDouble(Choice::profit).max().orElse(0);
        Pick[] cheapest = new Pick[PROFIT_LEVELS + 1];
        for (Pick pick : partial) {
            for (Choice choice : affordable) {
                double expense = pick.expense + choice.expense();
                int level = (int) ((pick.profit + choice.profit()) / most * PROFIT_LEVELS);
                if (expense <= budget && (cheapest[level] == null || expense < cheapest[level].expense)) {
                    cheapest[level] = pick.and(choice);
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
