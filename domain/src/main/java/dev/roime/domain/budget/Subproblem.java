package dev.roime.domain.budget;

import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.search.Finding;
import dev.roime.domain.internal.search.Finding.Kind;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Bounds;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.OutcomeCode;
import dev.roime.domain.objective.Status;
import java.util.Optional;

/** One item's part of the budget's Lagrangian relaxation: what it buys when money has a price. */
final class Subproblem {
    private final Item item;
    private final double weight;
    private final Finding bestReturnPolicy;
    private final Optional<Reserve> reserve;

    private record BudgetShare(double expense) implements Limit {
        @Override
        public String name() {
            return "budget";
        }

        @Override
        public void restrict(Bounds bounds) {
            bounds.expenseRateAtMost(expense);
        }
    }

    /** The weight is the number of the item's periods in one period of the budget. */
    Subproblem(Item item, double weight, boolean mustStock) {
        this.item = item;
        this.weight = weight;
        bestReturnPolicy = Solver.solve(item, Criterion.RETURN).withoutProof();
        reserve = bestReturnPolicy
                .evaluation()
                .filter(best -> mustStock)
                .map(best -> Reserve.below(
                        new Purchase(item, bestReturn(), weight * best.expenseRate(), weight * best.profitRate()),
                        this::mostProfitWithin));
    }

    double bestReturn() {
        return bestReturnPolicy.roime();
    }

    /** The policy with the best return, which is the last to go as the hurdle rate rises. */
    Purchase lastToGo() {
        return purchase(item, bestReturn(), bestReturnPolicy);
    }

    /** What the item takes however much money costs. */
    Purchase least() {
        return reserve.map(Reserve::least).orElse(Purchase.NONE);
    }

    /** The hurdle rate from which the item takes the least. */
    double lastHurdle() {
        return Math.max(bestReturn(), reserve.map(Reserve::lastHurdle).orElse(bestReturn()));
    }

    /** What the item takes when money costs this much. */
    Purchase at(double hurdle) {
        Purchase best = hurdle < bestReturn() ? solve(item, hurdle) : Purchase.NONE;
        return best.expense() == 0 && reserve.isPresent() ? reserve.get().at(hurdle) : best;
    }

    /** The most profitable use of at most this much; for an item that must be stocked, never less than its least. */
    Purchase within(double expense) {
        Purchase best = mostProfitWithin(expense);
        return best.expense() == 0 ? least() : best;
    }

    private Purchase mostProfitWithin(double expense) {
        // A hair less, so that shares which add up to the budget on paper do so in floating point too.
        double cap = expense / weight * (1 - 1e-12);
        return cap > 0 && bestReturn() > 0
                ? solve(item.toBuilder().limit(new BudgetShare(cap)).build(), 0)
                : Purchase.NONE;
    }

    Outcome outcome(Purchase purchase, double commonHurdle) {
        Item chosen = purchase.item();
        if (chosen != null) {
            return (purchase.hurdle() < bestReturn() ? Objective.hurdleRate(purchase.hurdle()) : Objective.maxRoime())
                    .optimize(chosen);
        }
        if (bestReturn() <= 0 || bestReturnPolicy.evaluation().isEmpty()) {
            Outcome own = Objective.maxProfit().optimize(item);
            if (own.status() != Status.OPTIMAL) {
                return own;
            }
        }
        return Outcome.without(
                Status.EXCLUDED,
                Notice.about(OutcomeCode.BEYOND_BUDGET, "budget")
                        .figure("roime", bestReturn())
                        .figure("hurdle", commonHurdle)
                        .verbatim("Left out by the budget: " + whyLeftOut(commonHurdle)));
    }

    /** The hurdle rate can be this very item's return, where stocking it is the step that the money does not reach. */
    private String whyLeftOut(double commonHurdle) {
        String own = Numerals.percent(bestReturn());
        String needed = Numerals.percent(commonHurdle);
        return bestReturn() < commonHurdle && !own.equals(needed)
                ? "its best return, " + own + ", is below the " + needed + " that the last money spent earns."
                : "the money that is left earns more on other items, or is too little for this one to pay.";
    }

    private Purchase solve(Item variant, double hurdle) {
        return purchase(variant, hurdle, Solver.solve(variant, Criterion.profitOver(hurdle)));
    }

    private Purchase purchase(Item variant, double hurdle, Finding finding) {
        if (finding.roime() <= 0 || finding.roime() < hurdle) {
            return Purchase.NONE;
        }
        return finding.evaluation()
                .map(best -> new Purchase(variant, hurdle, weight * best.expenseRate(), weight * best.profitRate()))
                .orElse(finding.kind() == Kind.STOCK_RUNS_AWAY ? Purchase.BOUNDLESS : Purchase.NONE);
    }
}
