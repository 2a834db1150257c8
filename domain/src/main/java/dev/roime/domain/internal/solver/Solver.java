package dev.roime.domain.internal.solver;

import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.internal.exact.PaperModel;
import dev.roime.domain.internal.exact.ProfitOptimum;
import dev.roime.domain.internal.exact.ReturnOptimum;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.random.RandomSolver;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.search.Finding;
import dev.roime.domain.internal.search.Finding.Kind;
import dev.roime.domain.internal.search.GeneralSolver;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Takes the exact answer where there is one and it respects the limits, and searches otherwise. */
public final class Solver {
    /** A lot that shrinks to this share of the one it started from has no best size. */
    private static final double VANISHING_LOT = 1e-12;

    private Solver() {}

    public static Finding solve(Item item, Criterion criterion) {
        if (item.randomDemand().isPresent()) {
            Finding steady = solve(item.toBuilder().steadyDemand().build(), criterion);
            return RandomSolver.solve(item, Regions.of(item), criterion.score(item), steady);
        }
        if (criterion.function() != null) {
            return maximize(item, criterion);
        }
        Optional<Finding> exact = PaperModel.of(item).map(model -> exact(item, model, criterion));
        if (exact.isPresent() && item.limits().isEmpty()) {
            return exact.get();
        }
        Region region = Regions.of(item);
        Optional<Evaluation> free = exact.flatMap(Finding::evaluation);
        if (free.isPresent() && !region.hasSteps() && region.allows(free.get(), 0)) {
            return Finding.of(free.get());
        }
        return GeneralSolver.solve(item, region, criterion, free.map(Evaluation::policy));
    }

    /** The item without one of its limits; empty if it needs that limit, as a price sensitivity of 0 needs a cap. */
    public static Optional<Item> without(Item item, Limit limit) {
        List<Limit> others = new ArrayList<>(item.limits());
        others.remove(limit);
        boolean needed = item.demand().priceSensitivity() == 0
                && !Regions.of(item, others).capsPrice();
        return needed
                ? Optional.empty()
                : Optional.of(item.toBuilder().limits(others).build());
    }

    /** Whether no policy lies in a region, which need not be the item's own. */
    static boolean isInfeasible(Item item, Region region) {
        Finding finding = GeneralSolver.solve(item, region, Criterion.RETURN, Optional.empty());
        if (item.randomDemand().isPresent()) {
            finding = RandomSolver.solve(item, region, Evaluation::roime, finding);
        }
        return finding.kind() == Kind.INFEASIBLE;
    }

    /** Climbs from the best return and from the most profit, since nothing is known of the function's shape. */
    private static Finding maximize(Item item, Criterion criterion) {
        Finding first = climb(item, criterion, Criterion.RETURN);
        Finding second = climb(item, criterion, Criterion.profitOver(0));
        if (first.evaluation().isEmpty() || second.evaluation().isEmpty()) {
            return first.evaluation().isEmpty() ? first : second;
        }
        ToDoubleFunction<Evaluation> score = criterion.score(item);
        return score.applyAsDouble(second.evaluation().get())
                        > score.applyAsDouble(first.evaluation().get())
                ? second
                : first;
    }

    private static Finding climb(Item item, Criterion criterion, Criterion from) {
        Optional<Policy> start = solve(item, from).evaluation().map(Evaluation::policy);
        Finding finding = GeneralSolver.solve(item, Regions.of(item), criterion, start);
        boolean vanishes = start.isPresent()
                && finding.evaluation()
                        .filter(best -> best.policy().lotSize()
                                < VANISHING_LOT * start.get().lotSize())
                        .isPresent();
        return vanishes ? Finding.without(Kind.LOT_VANISHES, finding.roime()) : finding;
    }

    private static Finding exact(Item item, PaperModel model, Criterion criterion) {
        if (criterion.perPeriod()) {
            PaperModel charged = model.withHurdle(criterion.hurdle());
            if (charged.headroom() > 0) {
                ProfitOptimum best = ProfitOptimum.of(charged);
                return evaluate(item, best.price(), best.lot(), best.reorderPoint(), Double.POSITIVE_INFINITY);
            }
        }
        ReturnOptimum best = ReturnOptimum.of(model);
        return evaluate(item, best.price(), best.lot(), 0, best.roime());
    }

    /** The finding for an exact optimum; {@code roime} stands for its return if it cannot be evaluated. */
    private static Finding evaluate(Item item, double modelPrice, double lot, double reorderPoint, double roime) {
        double price = PaperModel.shelfPrice(item, modelPrice);
        if (lot + reorderPoint > Finding.MAX_ORDER_LEVEL) {
            return Finding.without(Kind.STOCK_RUNS_AWAY, roime);
        }
        Optional<Evaluation> evaluation = price > 0 && lot > 0 && Double.isFinite(price + reorderPoint)
                ? InventoryCycle.of(item, Policy.ofLot(price, lot, reorderPoint))
                        .evaluation()
                : Optional.empty();
        return evaluation.isPresent()
                ? Finding.of(evaluation.get())
                : Finding.without(roime <= 0 ? Kind.NOTHING_SELLS : Kind.UNCOMPUTABLE, -1);
    }
}
