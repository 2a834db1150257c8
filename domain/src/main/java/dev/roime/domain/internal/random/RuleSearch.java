package dev.roime.domain.internal.random;

import dev.roime.domain.internal.lostsales.RuleModel;
import dev.roime.domain.internal.random.PriceSearch.Precision;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Box;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.ReorderRule;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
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

    /** A fast seller's search also ends where the score is level to this share, far within the approximation's error. */
    private static final double LEVEL = 2e-5;

    /** The order point from which an item counts as a fast seller. */
    private static final long FAST = 100;

    /** The first step of a search, as a share of the lot or of the scatter of a lead time's demand. */
    private static final double FIRST_STEP = 0.04;

    /** A rule this share away from every limit is not held by any. */
    private static final double CLEAR = 0.005;

    // With several orders open and a lot of few packs, every lot within some packs of the peak is tried.
    private static final long FEW_PACKS = 16;
    private static final long NEARBY_PACKS = 4;

    /** Ten times what a usual search tries. Only an item whose values are absurdly far apart reaches it. */
    private static final int MAX_RULES = 1500;

    private final RuleModel model;
    private final Region region;
    private final ToDoubleFunction<Evaluation> score;
    private final Box box;
    private final long pack;
    private final Map<Key, Candidate> tried = new LinkedHashMap<>();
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

    /** The best rule by one view alone, which is near enough for another search to start from. */
    Candidate roughly() {
        return last.orderAt() >= last.lot() ? byLot() : byOrderPoint();
    }

    Candidate best() {
        boolean severalOpen = last.orderAt() >= last.lot();
        Candidate first = roughly();
        // Far from its limits, a fast seller's score is smooth in either view.
        Candidate second = (level() > 0 && first.excess() < -CLEAR) ? first : severalOpen ? byOrderPoint() : byLot();
        Candidate best = second.beats(first) ? second : first;
        if (best.feasible() && best.orderAt() >= best.lot() && best.lot() <= FEW_PACKS * pack) {
            best = amongNearbyLots(best);
        }
        Candidate precise = bestPrice(best.orderAt(), best.lot(), best.price(), Precision.FULL);
        return precise.feasible() ? precise : best;
    }

    /** The rules tried so far that beat a score at their own best price. */
    List<Candidate> above(double floor) {
        return tried.values().stream()
                .filter(candidate -> candidate.feasible() && candidate.score() > floor)
                .sorted(Comparator.comparingDouble(Candidate::score).reversed())
                .toList();
    }

    /** The score jumps wherever one more order can be open, so with small lots it has a peak for each such number. */
    private Candidate amongNearbyLots(Candidate peak) {
        Candidate best = peak;
        for (long lot = peak.lot() - NEARBY_PACKS * pack; lot <= peak.lot() + NEARBY_PACKS * pack; lot += pack) {
            if ((double) lot >= box.minLot() && (double) lot <= box.maxLot()) {
                long packs = lot / pack;
                last = peak;
                Candidate other = alongOrderPoint(orderAt -> at(orderAt, packs));
                best = other.beats(best) ? other : best;
            }
        }
        return best;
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
        last = new IntegerSearch(trial, 0, ReorderRule.MAX_UNITS, level())
                .peak(last.orderAt(), Math.max(resolution, steps(FIRST_STEP * scale)), resolution);
        return last;
    }

    private Candidate alongLot(LongFunction<Candidate> trial) {
        double packs = (double) last.lot() / (double) pack;
        last = new IntegerSearch(trial, (long) box.minLot() / pack, (long) box.maxLot() / pack, level())
                .peak(Math.round(packs), steps(FIRST_STEP * packs), steps(RESOLUTION * packs));
        return last;
    }

    private double level() {
        return last.orderAt() > FAST ? LEVEL : 0;
    }

    private Candidate at(long orderAt, long packs) {
        if (tried.size() >= MAX_RULES) {
            return tried.getOrDefault(
                    new Key(orderAt, packs), Candidate.uncomputable(last.price(), orderAt, packs * pack));
        }
        return tried.computeIfAbsent(
                new Key(orderAt, packs), key -> bestPrice(orderAt, packs * pack, last.price(), Precision.ROUGH));
    }

    private Candidate bestPrice(long orderAt, long lot, double start, Precision precision) {
        return new PriceSearch(price -> judge(price, orderAt, lot), box.minPrice(), box.maxPrice(), precision)
                .best(start);
    }

    Candidate judge(double price, long orderAt, long lot) {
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
