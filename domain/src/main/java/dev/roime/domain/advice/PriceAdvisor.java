package dev.roime.domain.advice;

import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.catalog.CatalogOutcome;
import dev.roime.domain.catalog.Listing;
import dev.roime.domain.internal.Parallel;
import dev.roime.domain.internal.Require;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.HurdleRate;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * Plans a catalogue, and keeps today's price wherever the gain is too small or too unsure to be worth a new label.
 * Immutable.
 */
public final class PriceAdvisor {
    /** Odds of three to two. A change that is less sure than this has little to gain. */
    public static final double USUAL_MIN_CHANCE = 0.6;

    /** A new label is taken to be a tenth of the work of an order. */
    public static final double LABEL_COST_PER_ORDER_COST = 0.1;

    /** A new label must pay for itself within a quarter of a year. */
    private static final double PAYBACK_IN_YEARS = 0.25;

    /** A price that stays changes what its rivals' prices gain, so they are judged again, this often at most. */
    private static final int MOST_REVIEWS = 3;

    private final CatalogObjective objective;
    private final double minChance;
    private final OptionalDouble labelCost;

    private PriceAdvisor(CatalogObjective objective, double minChance, OptionalDouble labelCost) {
        this.objective = objective;
        this.minChance = minChance;
        this.labelCost = labelCost;
    }

    public static PriceAdvisor of(CatalogObjective objective) {
        return new PriceAdvisor(objective, USUAL_MIN_CHANCE, OptionalDouble.empty());
    }

    /** A price stays unless a new one is at least this likely to gain. */
    public PriceAdvisor withMinChance(double chance) {
        Require.that(chance >= 0 && chance <= 1, "min_chance", chance, "from 0 to 1", "Write 80% as 0.8 or 80%.");
        return new PriceAdvisor(objective, chance, labelCost);
    }

    /** What it costs to change one price. */
    public PriceAdvisor withLabelCost(double cost) {
        Require.notNegative("label_cost", cost, "Give what it costs to change one price.");
        return new PriceAdvisor(objective, minChance, OptionalDouble.of(cost));
    }

    /** A recommendation for each prospect, in order. Rivals must have one period. */
    public List<Recommendation> advise(List<Prospect> prospects, Executor executor) {
        List<Listing> unchanged =
                prospects.stream().map(Prospect::atTodaysPrice).toList();
        List<Outcome> today = plan(unchanged, executor).outcomes();
        List<Optional<Hold>> holds = new ArrayList<>(Collections.nCopies(prospects.size(), Optional.empty()));
        for (int review = 0; ; review++) {
            Plan plan = plan(
                    IntStream.range(0, prospects.size())
                            .mapToObj(i -> holds.get(i).isPresent()
                                    ? unchanged.get(i)
                                    : prospects.get(i).listing())
                            .toList(),
                    executor);
            List<Move> moves = IntStream.range(0, prospects.size())
                    .mapToObj(i -> new Move(
                            prospects.get(i),
                            today.get(i).evaluation(),
                            plan.outcomes().get(i).evaluation()))
                    .toList();
            if (review == MOST_REVIEWS || !holdMore(holds, moves, plan)) {
                List<Attribution.Share> shares = Attribution.of(moves, move -> 0);
                return IntStream.range(0, moves.size())
                        .mapToObj(i ->
                                new Recommendation(moves.get(i), plan.outcomes().get(i), shares.get(i), holds.get(i)))
                        .toList();
            }
        }
    }

    /** The best policies however little they gain, for a total to compare with. Where no price is allowed, today's stays. */
    public List<Optional<Evaluation>> bestPolicies(List<Prospect> prospects, Executor executor) {
        List<Outcome> best = plan(prospects.stream().map(Prospect::listing).toList(), executor)
                .outcomes();
        return Parallel.generate(
                best.size(),
                i -> best.get(i)
                        .evaluation()
                        .or(() -> plan(List.of(prospects.get(i).atTodaysPrice()), executor)
                                .outcomes()
                                .get(0)
                                .evaluation()),
                executor);
    }

    /** The hurdle is what money costs under the objective. For the best return it is empty: each item's own return today. */
    private record Plan(List<Outcome> outcomes, OptionalDouble hurdle) {}

    /** Unless money is scarce, an item that sells at a loss is still on the shelf, and needs a rule. */
    private Plan plan(List<Listing> listings, Executor executor) {
        CatalogOutcome best = objective.optimize(listings, executor);
        if (objective.forOneItem().orElse(null) instanceof HurdleRate stated) {
            return new Plan(best.outcomes(), OptionalDouble.of(stated.rate()));
        }
        if (best.hurdle().isPresent()) {
            return new Plan(best.outcomes(), best.hurdle());
        }
        List<Outcome> outcomes = Parallel.generate(
                listings.size(),
                i -> stockedEvenAtALoss(listings.get(i).item(), best.outcomes().get(i)),
                executor);
        boolean forReturn = objective.forOneItem().equals(Optional.of(Objective.maxRoime()));
        return new Plan(outcomes, forReturn ? OptionalDouble.empty() : OptionalDouble.of(0));
    }

    static Outcome stockedEvenAtALoss(Item item, Outcome best) {
        return best.status() == Status.UNPROFITABLE && best.evaluation().isEmpty()
                ? Objective.maxRoime().optimize(item)
                : best;
    }

    /** Returns whether any further price is to stay. */
    private boolean holdMore(List<Optional<Hold>> holds, List<Move> moves, Plan plan) {
        List<Attribution.Share> merits = Attribution.of(
                moves,
                move -> plan.hurdle()
                        .orElseGet(() -> move.today()
                                .map(today -> Math.max(0, today.roime()))
                                .orElse(0.0)));
        boolean more = false;
        for (int i = 0; i < moves.size(); i++) {
            if (holds.get(i).isEmpty()) {
                holds.set(
                        i,
                        hold(moves.get(i), plan.outcomes().get(i), merits.get(i).gain()));
                more |= holds.get(i).isPresent();
            }
        }
        return more;
    }

    private Optional<Hold> hold(Move move, Outcome outcome, Gain merit) {
        if (move.planned().isEmpty()) {
            boolean leftOut = outcome.status() == Status.EXCLUDED || outcome.status() == Status.UNPROFITABLE;
            return leftOut || move.today().isEmpty() ? Optional.empty() : Optional.of(Hold.NO_ALLOWED_PRICE);
        }
        if (!move.changesPrice()
                || move.today().isEmpty()
                || move.prospect().mustMove(move.today().get())) {
            return Optional.empty();
        }
        Item item = move.prospect().item();
        double payback = PAYBACK_IN_YEARS * Period.YEAR.in(item.period().orElse(Period.WEEK));
        if (merit.expected() * payback <= labelCost.orElse(LABEL_COST_PER_ORDER_COST * item.orderCost())) {
            return Optional.of(Hold.SMALL_GAIN);
        }
        return merit.chance() < minChance ? Optional.of(Hold.UNSURE_GAIN) : Optional.empty();
    }
}
