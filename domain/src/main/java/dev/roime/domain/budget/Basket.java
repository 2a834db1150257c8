package dev.roime.domain.budget;

import java.util.List;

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

    /** What all these items take at one hurdle rate, solved on every core. */
    static Basket at(double hurdle, List<Bidder> bidders) {
        return of(bidders.parallelStream().map(bidder -> bidder.at(hurdle)).toList());
    }
}
