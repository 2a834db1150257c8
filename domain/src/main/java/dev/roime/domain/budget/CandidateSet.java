package dev.roime.domain.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;

/** The choices found so far for one item, or for a group of items that share a hurdle rate. */
abstract sealed class CandidateSet {
    private final List<Choice> choices = new ArrayList<>();

    private CandidateSet(Choice present) {
        add(present);
    }

    List<Choice> choices() {
        return choices;
    }

    double dearest() {
        return choices.stream().mapToDouble(Choice::expense).max().orElse(0);
    }

    /** Adds a choice that costs about this much. */
    abstract void extendNear(double expense);

    final void add(Choice choice) {
        if (Double.isFinite(choice.expense())) {
            choices.add(choice);
        }
    }

    /** One item, under hurdle rates and under caps on its expense. */
    static final class OneItem extends CandidateSet {
        private static final int HURDLES = 12;

        private final Holding item;
        private final double mostUseful;

        OneItem(Holding item) {
            super(Choice.of(item));
            this.item = item;
            Subproblem subproblem = item.subproblem();
            mostUseful = subproblem.at(0).expense();
            offer(subproblem.least());
            for (int step = 0; step < HURDLES; step++) {
                offer(subproblem.at(Math.max(0, subproblem.bestReturn()) * step / HURDLES));
            }
        }

        @Override
        void extendNear(double expense) {
            if (expense > 0 && expense < mostUseful) {
                offer(item.subproblem().within(expense));
            }
        }

        private void offer(Purchase purchase) {
            add(Choice.of(item.buying(purchase)));
        }
    }

    /** The items far from the margin, which all keep one hurdle rate. */
    static final class Group extends CandidateSet {
        private static final double[] RATE_FACTORS = {0, 0.5, 0.9, 0.99, 1, 1.01, 1.1, 1.5};

        private final Function<OptionalDouble, Choice> atRate;
        private final NavigableMap<Double, Double> rateByExpense = new TreeMap<>();

        Group(Choice present, double hurdle, Function<OptionalDouble, Choice> atRate) {
            super(present);
            this.atRate = atRate;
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
            Choice choice = atRate.apply(OptionalDouble.of(rate));
            rateByExpense.put(choice.expense(), rate);
            add(choice);
        }
    }
}
