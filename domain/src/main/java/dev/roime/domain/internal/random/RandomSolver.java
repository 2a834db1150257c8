package dev.roime.domain.internal.random;

import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.lostsales.RuleModel;
import dev.roime.domain.internal.region.Grid;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Box;
import dev.roime.domain.internal.search.Finding;
import dev.roime.domain.internal.search.Finding.Kind;
import dev.roime.domain.internal.search.SearchSpace;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import dev.roime.domain.policy.ReorderRule;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds the best price, order point and lot under random demand, starting from the answer for steady demand. */
public final class RandomSolver {
    /** A pack of a fractional size is bought in the smallest multiple, up to this one, that is whole. */
    private static final int MAX_PACKS_FOR_WHOLE_UNITS = 1000;

    private final Region region;
    private final ToDoubleFunction<Evaluation> score;
    private final RuleModel model;
    private final long pack;
    private @Nullable Candidate best;

    private RandomSolver(Item item, Region region, ToDoubleFunction<Evaluation> score) {
        this.region = region;
        this.score = score;
        model = new RuleModel(item);
        pack = wholePack(region);
    }

    /** The rule with the highest score. {@code near} is what the search starts from. */
    public static Finding solve(Item item, Region region, ToDoubleFunction<Evaluation> score, Finding near) {
        // Lost sales can meet a cap on expense that a steady flow cannot, and whole units do not vanish.
        if (near.kind() != Kind.FOUND && near.kind() != Kind.INFEASIBLE && near.kind() != Kind.LOT_VANISHES) {
            return near;
        }
        RandomSolver solver = new RandomSolver(item, region, score);
        Box box = SearchSpace.selling(item, SearchSpace.allowed(item, region)).onGrids(region);
        if (solver.pack == 0 || box.isEmpty()) {
            return Finding.without(Kind.INFEASIBLE, -1);
        }
        Policy policy = near.evaluation().map(Evaluation::policy).orElseGet(() -> SearchSpace.start(item, box));
        double orderAt = near.evaluation().map(Evaluation::orderAt).orElse(0.0);
        ReorderRule start = new ReorderRule(
                policy.price(), ReorderRule.units(orderAt), Math.max(1, ReorderRule.units(policy.lotSize())));
        for (CostTier tier : CostTier.of(item)) {
            solver.search(box, tier, start);
        }
        return solver.finding();
    }

    /** The step between allowed lots in whole units; 0 if there is none. */
    static long wholePack(Region region) {
        Grid lots = region.lots();
        if (lots == null) {
            return 1;
        }
        Grid whole = new Grid(0, 1);
        for (int packs = 1; packs <= MAX_PACKS_FOR_WHOLE_UNITS; packs++) {
            if (whole.contains(packs * lots.step())) {
                return Math.round(packs * lots.step());
            }
        }
        return 0;
    }

    private void search(Box all, CostTier tier, ReorderRule start) {
        Grid lots = new Grid(0, (double) pack);
        double most = Math.min((double) ReorderRule.MAX_UNITS, Math.min(all.maxLot(), Math.nextDown(tier.maxLot())));
        Box box = new Box(
                all.minPrice(), all.maxPrice(), lots.ceiling(Math.max(all.minLot(), tier.minLot())), lots.floor(most));
        if (box.isEmpty()) {
            return;
        }
        // Rules are far cheaper to compare at one price, and the steady price is seldom far off.
        Candidate near = atPrice(Math.max(box.minPrice(), Math.min(box.maxPrice(), start.price())), box, start)
                .roughly();
        boolean promising = near.feasible() && near.score() > 0;
        RuleSearch search = new RuleSearch(model, region, score, box, pack, promising ? near.rule() : start);
        Candidate relaxed = search.best();
        if (!relaxed.feasible()) {
            // Few rules may meet both the availability and the shelf. The likeliest has the slowest sales and least
            // lot.
            Box leastLot = new Box(box.minPrice(), box.maxPrice(), box.minLot(), box.minLot());
            Candidate cautious = atPrice(box.maxPrice(), leastLot, relaxed.figures() == null ? start : relaxed.rule())
                    .roughly();
            if (cautious.feasible()) {
                keep(cautious);
                search = new RuleSearch(model, region, score, box, pack, cautious.rule());
                relaxed = search.best();
            }
        }
        Grid prices = region.prices();
        if (prices == null || !relaxed.feasible() || prices.floor(relaxed.price()) == relaxed.price()) {
            keep(relaxed);
            return;
        }
        keep(atPrice(prices.floor(relaxed.price()), box, relaxed.rule()).best());
        keep(atPrice(prices.ceiling(relaxed.price()), box, relaxed.rule()).best());
        // A runner-up may lose less to the rounding of its price.
        for (Candidate other :
                search.above((best != null && best.feasible()) ? best.score() : Double.NEGATIVE_INFINITY)) {
            keep(search.judge(prices.floor(other.price()), other.orderAt(), other.lot()));
            keep(search.judge(prices.ceiling(other.price()), other.orderAt(), other.lot()));
        }
    }

    private RuleSearch atPrice(double price, Box box, ReorderRule start) {
        return new RuleSearch(model, region, score, new Box(price, price, box.minLot(), box.maxLot()), pack, start);
    }

    private void keep(Candidate candidate) {
        best = best == null || candidate.beats(best) ? candidate : best;
    }

    private Finding finding() {
        if (best == null) {
            return Finding.without(Kind.INFEASIBLE, -1);
        }
        Evaluation figures = best.figures();
        if (figures == null) {
            return Finding.without(Kind.UNCOMPUTABLE, -1);
        }
        return best.feasible() ? Finding.of(figures) : Finding.without(Kind.INFEASIBLE, -1);
    }
}
