package dev.roime.domain.internal.random;

import dev.roime.domain.internal.lostsales.RuleModel;
import dev.roime.domain.internal.region.Grid;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.ReorderRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The rules one step from a best one that would score higher, and so must be barred by some limit. */
public final class Neighbours {
    /** A move of the price that shows which way the score rises, as a share of it. */
    private static final double NUDGE = 1e-5;

    /** A step is this many times the resolution of the search, so that it passes a limit that the search stopped at. */
    private static final double RESOLUTIONS = 2;

    private final RuleModel model;
    private final List<Evaluation> better = new ArrayList<>();

    public Neighbours(Item item, Region region, ToDoubleFunction<Evaluation> score, Evaluation best) {
        model = new RuleModel(item);
        ReorderRule rule = ReorderRule.of(best);
        double bestScore = score.applyAsDouble(best);
        long pack = RandomSolver.wholePack(region);
        long step = Math.max(1, (long) (RESOLUTIONS * RuleSearch.RESOLUTION * (double) rule.lotSize()));
        Grid prices = region.prices();
        for (int side : new int[] {-1, 1}) {
            List<ReorderRule> moves = List.of(
                    new ReorderRule(rule.price(), within(0, rule.orderAt() + side * step), rule.lotSize()),
                    new ReorderRule(
                            rule.price(), rule.orderAt(), within(1, rule.lotSize() + side * Math.max(step, pack))));
            moves.stream()
                    .flatMap(move -> model.cycle(move).evaluation().stream())
                    .filter(figures -> score.applyAsDouble(figures) > bestScore)
                    .forEach(better::add);
            // Another price may need another order point, so the nudge judges the direction and the step the limits.
            double nudged = rule.price() * (1 + side * NUDGE);
            double stepped = prices == null ? nudged : Math.max(NUDGE * nudged, rule.price() + side * prices.step());
            if (atPrice(rule, nudged)
                    .filter(figures -> score.applyAsDouble(figures) > bestScore)
                    .isPresent()) {
                atPrice(rule, stepped).ifPresent(better::add);
            }
        }
    }

    /** Whether this region, that of one limit, bars a better neighbour by a bound and not merely by its steps. */
    public boolean barredBy(Region own) {
        return !own.hasSteps() && better.stream().anyMatch(figures -> !model.allows(own, figures, 0));
    }

    private Optional<Evaluation> atPrice(ReorderRule rule, double price) {
        return price > 0 && Double.isFinite(price)
                ? model.cycle(new ReorderRule(price, rule.orderAt(), rule.lotSize()))
                        .evaluation()
                : Optional.empty();
    }

    private static long within(long least, long units) {
        return Math.max(least, Math.min(ReorderRule.MAX_UNITS, units));
    }
}
