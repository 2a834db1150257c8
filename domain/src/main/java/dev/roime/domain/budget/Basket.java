package dev.roime.domain.budget;

import dev.roime.domain.internal.Parallel;
import java.util.List;
import java.util.concurrent.Executor;

/** A purchase for each of some items, with the sums. */
record Basket(List<Purchase> purchases, double expense, double profit) {
    static Basket of(List<Purchase> purchases) {
        double expense = 0;
        double profit = 0;
        for (Purchase purchase : purchases) {
            expense += purchase.expense();
            profit += purchase.profit();
        }
        return new Basket(purchases, expense, profit);
    }

    /** What all these items take at one hurdle rate. */
    static Basket at(double hurdle, List<Subproblem> subproblems, Executor executor) {
        return of(Parallel.map(subproblems, subproblem -> subproblem.at(hurdle), executor));
    }
}
