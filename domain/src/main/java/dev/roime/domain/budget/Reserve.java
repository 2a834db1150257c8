package dev.roime.domain.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/** What an item that must be stocked takes once money costs more than its best return, from most to least. */
record Reserve(List<Purchase> purchases) {
    /** Each step spends this share of the step before, until the item would no longer pay. */
    private static final double SQUEEZE = 0.9;

    private static final int MOST_STEPS = 40;

    /** The best-return policy may be the only one that the limits allow, so the first cap is a hair above its expense. */
    private static final double ROOM = 1 + 1e-9;

    /** @param within the most profitable purchase for at most some expense, or none */
    static Reserve below(Purchase bestReturn, DoubleFunction<Purchase> within) {
        List<Purchase> purchases = new ArrayList<>();
        for (int step = 0; step < MOST_STEPS; step++) {
            Purchase next = within.apply(bestReturn.expense() * ROOM * Math.pow(SQUEEZE, step));
            if (next.item() == null) {
                break;
            }
            purchases.add(next);
        }
        return new Reserve(purchases.isEmpty() ? List.of(bestReturn) : purchases);
    }

    Purchase least() {
        return purchases.get(purchases.size() - 1);
    }

    Purchase at(double hurdle) {
        return Collections.max(purchases, Comparator.comparingDouble(purchase -> purchase.surplus(hurdle)));
    }

    /** The hurdle rate from which the item takes the least. */
    double lastHurdle() {
        return purchases.stream()
                .filter(more -> more.expense() > least().expense())
                .mapToDouble(more -> (more.profit() - least().profit()) / (more.expense() - least().expense()))
                .max()
                .orElse(0);
    }
}
