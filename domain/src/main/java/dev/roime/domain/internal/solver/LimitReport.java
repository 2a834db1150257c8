package dev.roime.domain.internal.solver;

import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.random.Neighbours;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.search.Finding;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;

/** Names the limits behind an answer. */
public final class LimitReport {
    private static final double TOUCHING = 1e-9;

    private LimitReport() {}

    /** The limits that hold a finding's policy back; none if it has no policy. */
    public static List<String> binding(Item item, Criterion criterion, Finding finding) {
        if (item.limits().isEmpty() || finding.evaluation().isEmpty()) {
            return List.of();
        }
        Evaluation best = finding.evaluation().get();
        Region all = Regions.of(item);
        BiPredicate<Limit, Region> holdsBack = item.randomDemand().isPresent()
                ? barsBetterRule(item, all, criterion, best)
                : barsBetterPolicy(item, criterion, finding);
        List<String> names = new ArrayList<>();
        for (Limit limit : item.limits()) {
            Region own = Regions.of(item, List.of(limit));
            if ((own.prices() != null && all.priceSlack(best.policy()) >= TOUCHING)
                    || (own.lots() != null && best.policy().lotSize() != all.minLot())
                    || holdsBack.test(limit, own)) {
                names.add(limit.name());
            }
        }
        return names;
    }

    /** Limits that no policy meets together, none of which can be left out of the clash. */
    public static List<String> clashing(Item item) {
        List<Limit> clash = new ArrayList<>(item.limits());
        // From the last, so that where several sets clash, a fixed price is named before what merely surrounds it.
        for (int i = item.limits().size() - 1; i >= 0; i--) {
            Limit limit = item.limits().get(i);
            List<Limit> others = new ArrayList<>(clash);
            others.remove(limit);
            if (Solver.isInfeasible(item, Regions.of(item, others))) {
                clash = others;
            }
        }
        return clash.stream().map(Limit::name).toList();
    }

    /** The limits without any one of which an unprofitable item would pay. */
    public static List<String> barringProfit(Item item) {
        return item.limits().stream()
                .filter(limit -> Solver.without(item, limit)
                        .filter(freer -> Solver.solve(freer, Criterion.RETURN).roime() > 0)
                        .isPresent())
                .map(Limit::name)
                .toList();
    }

    private static BiPredicate<Limit, Region> barsBetterRule(
            Item item, Region all, Criterion criterion, Evaluation best) {
        Neighbours neighbours = new Neighbours(item, all, criterion.score(item), best);
        return (limit, own) -> neighbours.barredBy(own);
    }

    /** A limit can also bar the next pack, price or discount from a distance. Only searching without it tells. */
    private static BiPredicate<Limit, Region> barsBetterPolicy(Item item, Criterion criterion, Finding finding) {
        Evaluation best = finding.evaluation().orElseThrow();
        return (limit, own) -> {
            double slack = own.slack(best);
            if (slack < TOUCHING || slack == Double.POSITIVE_INFINITY) {
                return slack < TOUCHING;
            }
            if (finding.proof().isPresent()) {
                return finding.proof().get().failsWithout(item, criterion, own, () -> Regions.without(item, limit));
            }
            return criterion.function() != null && improvesWithout(item, limit, criterion, best);
        };
    }

    private static boolean improvesWithout(Item item, Limit limit, Criterion criterion, Evaluation best) {
        ToDoubleFunction<Evaluation> scoring = criterion.score(item);
        double score = scoring.applyAsDouble(best);
        return Solver.without(item, limit)
                .flatMap(freer -> Solver.solve(freer, criterion).evaluation())
                .map(freer -> scoring.applyAsDouble(freer) > score + TOUCHING * Math.abs(score))
                .orElse(true);
    }
}
