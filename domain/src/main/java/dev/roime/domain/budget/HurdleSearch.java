package dev.roime.domain.budget;

import dev.roime.domain.internal.math.Roots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds the lowest common hurdle rate at which the items stay within the budget. Total expense falls as the rate
 * rises, and jumps where an item drops out or takes another pack, price or tier.
 */
final class HurdleSearch {
    private static final double CLOSE_ENOUGH = 1e-10;

    private final List<Bidder> bidders;
    private final double budget;
    private double hurdle;
    private double tooLow;
    private Basket affordable;
    private Basket tooDear;

    HurdleSearch(List<Bidder> bidders, double budget) {
        this.bidders = bidders;
        this.budget = budget;
        tooDear = Basket.at(0, bidders);
        affordable = tooDear;
        if (tooDear.expense() <= budget) {
            return;
        }
        hurdle = bidders.stream().mapToDouble(Bidder::bestReturn).max().orElse(0);
        affordable = Basket.of(Collections.nCopies(bidders.size(), Purchase.NONE));
        for (double guess = 0.5; guess < hurdle; guess *= 3) {
            overspend(guess);
        }
        Roots.between(this::overspend, tooLow, excess(tooDear), hurdle, excess(affordable), 1e-13);
    }

    double hurdle() {
        return hurdle;
    }

    /** {@code Σ max(0, max(G − μC)) + μ·budget}, which no plan's profit exceeds. */
    double upperBound() {
        return affordable.profit() + hurdle * (budget - affordable.expense());
    }

    /** The purchases at the hurdle rate, with as many of those that jump just below it as the money allows. */
    Basket basket() {
        List<Purchase> purchases = new ArrayList<>(affordable.purchases());
        double left = budget - affordable.expense();
        for (int i = 0; i < purchases.size(); i++) {
            double extra = jump(i);
            if (extra > 0 && extra <= left) {
                purchases.set(i, tooDear.purchases().get(i));
                left -= extra;
            }
        }
        return Basket.of(purchases);
    }

    /** The further expense that an item takes at once when the rate falls below the hurdle; 0 if it does not jump. */
    double jump(int index) {
        double expense = affordable.purchases().get(index).expense();
        double extra = tooDear.purchases().get(index).expense() - expense;
        return extra > 1e-3 * expense ? extra : 0;
    }

    /** Solves every item at a rate and narrows the bracket. Answers 0 once narrowing it more would gain nothing. */
    private double overspend(double rate) {
        Basket basket = Basket.at(rate, bidders);
        if (basket.expense() <= budget) {
            hurdle = rate;
            affordable = basket;
        } else {
            tooLow = rate;
            tooDear = basket;
        }
        double atStake = Math.min(
                hurdle * (budget - affordable.expense()),
                (hurdle - tooLow) * (tooDear.expense() - affordable.expense()));
        return atStake <= CLOSE_ENOUGH * upperBound() ? 0 : excess(basket);
    }

    /** In logarithms, where expense is nearly linear in the rate. */
    private double excess(Basket basket) {
        double excess = Math.max(-30, Math.min(30, Math.log(basket.expense() / budget)));
        return Double.isNaN(excess) ? -30 : excess;
    }
}
