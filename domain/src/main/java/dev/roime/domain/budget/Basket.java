package dev.roime.domain.budget;

import java.util.Collection;

/** The sums of some purchases. */
record Basket(double expense, double profit) {
    static final Basket EMPTY = new Basket(0, 0);

    static Basket of(Collection<Purchase> purchases) {
        double expense = 0;
        double profit = 0;
        for (Purchase purchase : purchases) {
            expense += purchase.expense();
            profit += purchase.profit();
        }
        return new Basket(expense, profit);
    }

    Basket plus(Basket other) {
        return new Basket(expense + other.expense, profit + other.profit);
    }
}
