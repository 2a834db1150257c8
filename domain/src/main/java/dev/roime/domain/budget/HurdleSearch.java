package dev.roime.domain.budget;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.internal.math.Roots;
import dev.roime.domain.internal.text.Numerals;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the lowest common hurdle rate at which the items stay within the budget. Total expense falls as the rate
 * rises, and jumps where an item drops out or takes another pack, price or tier.
 */
final class HurdleSearch {
    private static final double CLOSE_ENOUGH = 1e-10;

    /** So many items that jump are gathered at a time. Only items that are all alike come in such numbers. */
    private static final int JUMPS_AT_A_TIME = 20_000;

    private final Holdings<?> items;
    private final double budget;
    private double hurdle;
    private double tooLow;
    private Basket affordable;
    private Basket tooDear;

    /** Whether no rate has been affordable yet, so that every item takes its least. */
    private boolean atTheLeast;

    HurdleSearch(Holdings<?> items, double budget) {
        this.items = items;
        this.budget = budget;
        tooDear = basketAt(0);
        affordable = tooDear;
        if (tooDear.expense() <= budget) {
            return;
        }
        hurdle = items.reduce(item -> item.subproblem().lastHurdle(), Math::max);
        affordable = items.sum(item -> item.subproblem().least());
        atTheLeast = true;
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

    /** {@code Σ max(G − μC) + μ·budget}, the value of the Lagrangian dual. */
    double upperBound() {
        return affordable.profit() + hurdle * (budget - affordable.expense());
    }

    /** The same items, with their purchases on both sides of the hurdle rate. */
    <P> Holdings<P> atHurdle(Holdings<P> same) {
        double rate = hurdle;
        double lower = tooLow;
        boolean least = atTheLeast;
        return same.map(item -> {
            Subproblem subproblem = item.subproblem();
            Purchase purchase = least ? subproblem.least() : subproblem.at(rate);
            return new Holding(item.place(), subproblem, purchase, rate == 0 ? purchase : subproblem.at(lower));
        });
    }

    /** What the items that must be stocked lose {@link #atHurdle}. A bound that holds for every plan adds it back. */
    double forcedLoss(Holdings<?> atHurdle) {
        double rate = hurdle;
        return atHurdle.reduce(item -> Math.max(0, -item.purchase().surplus(rate)), Double::sum);
    }

    /** Lets as many of the items that jump just below the hurdle rate do so as the money allows, in their order. */
    <P> Holdings<P> withJumps(Holdings<P> atHurdle) {
        Holdings<P> holdings = atHurdle;
        double left = budget - affordable.expense();
        Holding.Place last = Holding.Place.BEFORE_ALL;
        List<Holdings.Ranked<Double>> jumps;
        do {
            jumps = jumpsWithin(left, last, holdings);
            Set<Holding.Place> taken = new HashSet<>();
            for (Holdings.Ranked<Double> jump : jumps) {
                if (jump.value() <= left) {
                    taken.add(jump.place());
                    left -= jump.value();
                }
                last = jump.place();
            }
            if (!taken.isEmpty()) {
                holdings = holdings.map(item -> taken.contains(item.place()) ? item.jumping() : item);
            }
        } while (jumps.size() == JUMPS_AT_A_TIME);
        return holdings;
    }

    private static List<Holdings.Ranked<Double>> jumpsWithin(double money, Holding.Place after, Holdings<?> holdings) {
        return holdings.first(
                JUMPS_AT_A_TIME,
                item -> item.jump() > 0 && item.jump() <= money && item.place().compareTo(after) > 0
                        ? Optional.of(new Holdings.Ranked<>(0, item.place(), item.jump()))
                        : Optional.empty());
    }

    private Basket basketAt(double rate) {
        return items.sum(item -> item.subproblem().at(rate));
    }

    /** Solves every item at a rate and narrows the bracket. Answers 0 once narrowing it more would gain nothing. */
    private double overspend(double rate) {
        Basket basket = basketAt(rate);
        if (basket.expense() <= budget) {
            hurdle = rate;
            affordable = basket;
            atTheLeast = false;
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
