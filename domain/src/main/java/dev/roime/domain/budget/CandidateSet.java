package dev.roime.domain.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.Executor;

/** The baskets found so far for one item, or for a group of items that share a hurdle rate. */
abstract sealed class CandidateSet {
    private final List<Integer> members;
    private final List<Basket> baskets = new ArrayList<>();

    private CandidateSet(List<Integer> members, Basket present) {
        this.members = members;
        add(Basket.of(members.stream().map(present.purchases()::get).toList()));
    }

    /** The items' places in the catalogue. */
    List<Integer> members() {
        return members;
    }

    List<Basket> baskets() {
        return baskets;
    }

    double dearest() {
        return baskets.stream().mapToDouble(Basket::expense).max().orElse(0);
    }

    /** Adds a basket that costs about this much. */
    abstract void extendNear(double expense);

    final void add(Basket basket) {
        if (Double.isFinite(basket.expense())) {
            baskets.add(basket);
        }
    }

    /** One item, under hurdle rates and under caps on its expense. */
    static final class OneItem extends CandidateSet {
        private static final int HURDLES = 12;

        private final Subproblem subproblem;
        private final double mostUseful;

        OneItem(int index, Subproblem subproblem, Basket present) {
            super(List.of(index), present);
            this.subproblem = subproblem;
            mostUseful = subproblem.at(0).expense();
            add(Basket.of(List.of(subproblem.least())));
            for (int step = 0; step < HURDLES; step++) {
                add(Basket.of(List.of(subproblem.at(Math.max(0, subproblem.bestReturn()) * step / HURDLES))));
            }
        }

        @Override
        void extendNear(double expense) {
            if (expense > 0 && expense < mostUseful) {
                add(Basket.of(List.of(subproblem.within(expense))));
            }
        }
    }

    /** The items far from the margin, which all keep one hurdle rate. */
    static final class Group extends CandidateSet {
        private static final double[] RATE_FACTORS = {0, 0.5, 0.9, 0.99, 1, 1.01, 1.1, 1.5};

        private final List<Subproblem> subproblems;
        private final Executor executor;
        private final NavigableMap<Double, Double> rateByExpense = new TreeMap<>();

        Group(List<Integer> members, List<Subproblem> all, double hurdle, Basket present, Executor executor) {
            super(members, present);
            this.executor = executor;
            subproblems = members.stream().map(all::get).toList();
            for (double factor : RATE_FACTORS) {
                addAt(factor * hurdle);
            }
        }

        @Override
        void extendNear(double expense) {
            Map.Entry<Double, Double> cheaper = rateByExpense.floorEntry(expense);
            Map.Entry<Double, Double> dearer = rateByExpense.higherEntry(expense);
            if (cheaper != null && dearer != null) {
                double share = (expense - cheaper.getKey()) / (dearer.getKey() - cheaper.getKey());
                addAt(cheaper.getValue() + share * (dearer.getValue() - cheaper.getValue()));
            }
        }

        private void addAt(double rate) {
            Basket basket = Basket.at(rate, subproblems, executor);
            rateByExpense.put(basket.expense(), rate);
            add(basket);
        }
    }
}
