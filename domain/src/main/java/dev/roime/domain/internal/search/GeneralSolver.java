package dev.roime.domain.internal.search;

import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Finding.Kind;
import dev.roime.domain.internal.search.Probe.Trial;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.Optional;

/** Solves any item under any limits. Deterministic; decisions are good to about nine digits. */
public final class GeneralSolver {
    private static final double RUNAWAY_PRICE_OVER_COST = 1e12;

    /** A figure this close to its ceiling is at it, and is reported as the number that the user gave. */
    private static final double AT_CEILING = 1e-11;

    private GeneralSolver() {}

    /** The best policy in the region. A hint, a policy near the answer, only shortens the search. */
    public static Finding solve(Item item, Region region, Criterion criterion, Optional<Policy> hint) {
        Box allowed = SearchSpace.allowed(item, region);
        if (allowed.isEmpty()) {
            return Finding.without(Kind.INFEASIBLE, -1);
        }
        Box selling = SearchSpace.selling(item, allowed).onGrids(region);
        if (selling.isEmpty()) {
            return Finding.without(Kind.NOTHING_SELLS, -1);
        }
        Policy start = hint.orElseGet(() -> SearchSpace.start(item, selling));
        NumericMerit numeric = criterion.function() == null ? null : new NumericMerit(item, criterion, start);
        BranchAndBound search = new BranchAndBound(item, region, criterion, numeric);
        Optional<Probe> best = search.best(start);
        if (best.isEmpty()) {
            return Finding.without(search.overflowed() ? Kind.UNCOMPUTABLE : Kind.INFEASIBLE, -1);
        }
        Finding finding = finding(item, region, best.get().trial());
        return numeric == null ? finding.provedBy(new Proof(best.get(), search.branches())) : finding;
    }

    private static Finding finding(Item item, Region region, Trial trial) {
        double orderLevel = snap(trial.reorderPoint() + trial.lot(), region.maxOrderLevel());
        Policy policy = new Policy(trial.price(), orderLevel, trial.reorderPoint(), trial.lot());
        Optional<Evaluation> evaluation = InventoryCycle.of(item, policy).evaluation();
        if (evaluation.isEmpty()) {
            return Finding.without(Kind.UNCOMPUTABLE, -1);
        }
        Evaluation figures = evaluation.get();
        if (!region.capsPrice() && trial.price() > RUNAWAY_PRICE_OVER_COST * item.unitCost()) {
            return Finding.without(Kind.PRICE_RUNS_AWAY, figures.roime());
        }
        return Finding.of(new Evaluation(
                policy,
                snap(figures.cycleTime(), region.maxCycleTime()),
                figures.inventoryCostPerUnit(),
                snap(figures.expenseRate(), region.maxExpenseRate()),
                figures.profitRate(),
                figures.roime(),
                figures.orderAt()));
    }

    private static double snap(double figure, double ceiling) {
        return Math.abs(figure / ceiling - 1) < AT_CEILING ? ceiling : figure;
    }
}
