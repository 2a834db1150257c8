package dev.roime.domain.budget;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.internal.math.Roots;
import dev.roime.domain.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/**
 * Finds the lowest common hurdle rate at which the items stay within the budget. Total expense falls as the rate
 * rises, and jumps where an item drops out or takes another pack, price or tier.
 */
final class HurdleSearch {
    private static final double CLOSE_ENOUGH = 1e-10;

    private final List<Subproblem> subproblems;
    private final double budget;
    private final Executor executor;
    private double hurdle;
    private double tooLow;
    private Basket affordable;
    private Basket tooDear;

    HurdleSearch(List<Subproblem> subproblems, double budget, Executor executor) {
        this.subproblems = subproblems;
        this.budget = budget;
        this.executor = executor;
        tooDear = Basket.at(0, subproblems, executor);
        affordable = tooDear;
        if (tooDear.expense() <= budget) {
            return;
        }
        hurdle = subproblems.stream().mapToDouble(Subproblem::lastHurdle).max().orElse(0);
        affordable = Basket.of(subproblems.stream().map(Subproblem::least).toList());
        if (affordable.expense() > budget) {
            throw new InvalidValueException(
                    "budget",
                    "is too small: the items with must_stock need at least " + Numerals.roundedUp(affordable.expense())
                            + ". Raise it, or let some of them go.");
        }
        for (double guess = 0.5; guess < hurdle; guess *= 3) {
            overspend(guess);
        }
        Roots.between(this::overspend, tooLow, excess(tooDear), hurdle, excess(affordable), 1e-13);
    }

    double hurdle() {
        return hurdle;
    }

    /** What the items that must be stocked lose at the hurdle rate. A bound that holds for every plan adds it back. */
    double forcedLoss() {
        return affordable.purchases().stream()
                .mapToDouble(purchase -> Math.max(0, -purchase.surplus(hurdle)))
                .sum();
    }

    /** {@code Σ max(G − μC) + μ·budget}, the value of the Lagrangian dual. */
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
        Basket basket = Basket.at(rate, subproblems, executor);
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
