package dev.roime.domain.internal.random;

import dev.roime.domain.internal.lostsales.RuleModel;
import dev.roime.domain.internal.random.PriceSearch.Precision;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Box;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.ReorderRule;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;

/**
 * The best rule in a box of prices and lots. Each order point and lot gets its own best price. The two are searched
 * one within the other, and then the other way round, since a limit can make either view jagged.
 */
final class RuleSearch {
    /** Order point and lot are found to this share of the lot, or to one unit. It moves the score by about 1e-7. */
    static final double RESOLUTION = 1e-3;

    /** The first step of a search, as a share of the lot or of the scatter of a lead time's demand. */
    private static final double FIRST_STEP = 0.06;

    private final RuleModel model;
    private final Region region;
    private final ToDoubleFunction<Evaluation> score;
    private final Box box;
    private final long pack;
    private final Map<Key, Candidate> tried = new HashMap<>();
    private Candidate last;

    private record Key(long orderAt, long packs) {}

    /** The box must hold a whole number of packs. */
    RuleSearch(
            RuleModel model, Region region, ToDoubleFunction<Evaluation> score, Box box, long pack, ReorderRule start) {
        this.model = model;
        this.region = region;
        this.score = score;
        this.box = box;
        this.pack = pack;
        last = Candidate.uncomputable(start.price(), start.orderAt(), start.lotSize());
    }

    Candidate best() {
        boolean severalOpen = last.orderAt() >= last.lot();
        Candidate first = severalOpen ? byLot() : byOrderPoint();
        last = first;
        Candidate second = severalOpen ? byOrderPoint() : byLot();
        Candidate best = second.beats(first) ? second : first;
        Candidate precise = bestPrice(best.orderAt(), best.lot(), best.price(), Precision.FULL);
        return precise.feasible() ? precise : best;
    }

    private Candidate byOrderPoint() {
        return alongOrderPoint(orderAt -> alongLot(packs -> at(orderAt, packs)));
    }

    private Candidate byLot() {
        return alongLot(packs -> alongOrderPoint(orderAt -> at(orderAt, packs)));
    }

    private Candidate alongOrderPoint(LongFunction<Candidate> trial) {
        double scale =
                Math.min((double) last.orderAt(), Math.max((double) last.lot(), model.spread((double) last.orderAt())));
        long resolution = steps(RESOLUTION * Math.min((double) last.orderAt(), (double) last.lot()));
        last = new IntegerSearch(trial, 0, ReorderRule.MAX_UNITS)
                .peak(last.orderAt(), Math.max(resolution, steps(FIRST_STEP * scale)), resolution);
        return last;
    }

    private Candidate alongLot(LongFunction<Candidate> trial) {
        double packs = (double) last.lot() / (double) pack;
        last = new IntegerSearch(trial, (long) box.minLot() / pack, (long) box.maxLot() / pack)
                .peak(Math.round(packs), steps(FIRST_STEP * packs), steps(RESOLUTION * packs));
        return last;
    }

    private Candidate at(long orderAt, long packs) {
        return tried.computeIfAbsent(
                new Key(orderAt, packs), key -> bestPrice(orderAt, packs * pack, last.price(), Precision.ROUGH));
    }

    private Candidate bestPrice(long orderAt, long lot, double start, Precision precision) {
        return new PriceSearch(price -> judge(price, orderAt, lot), box.minPrice(), box.maxPrice(), precision)
                .best(start);
    }

    private Candidate judge(double price, long orderAt, long lot) {
        Evaluation figures = price > 0 && Double.isFinite(price)
                ? model.cycle(new ReorderRule(price, orderAt, lot)).evaluation().orElse(null)
                : null;
        double value = figures == null ? Double.NaN : score.applyAsDouble(figures);
        if (figures == null || Double.isNaN(value)) {
            return Candidate.uncomputable(price, orderAt, lot);
        }
        double ifCheap = Math.max(
                        region.minAvailability() / figures.availability().orElseThrow(),
                        figures.expenseRate() / region.maxExpenseRate())
                - 1;
        if (region.minReorderPoint() > 0) {
            ifCheap = Math.max(ifCheap, 1 - figures.policy().reorderPoint() / region.minReorderPoint());
        }
        double ifDear = figures.cycleTime() / region.maxCycleTime() - 1;
        if (region.maxOrderLevel() < Double.POSITIVE_INFINITY) {
            ifDear = Math.max(ifDear, model.peakStock(figures) / region.maxOrderLevel() - 1);
        }
        return new Candidate(price, orderAt, lot, figures, value, ifCheap, ifDear);
    }

    private static long steps(double wanted) {
        return Math.max(1, (long) wanted);
    }
}
