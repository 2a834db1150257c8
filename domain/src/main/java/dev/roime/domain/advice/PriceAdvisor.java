package dev.roime.domain.advice;

import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.catalog.CatalogOutcome;
import dev.roime.domain.catalog.Listing;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Dataset.Combiner;
import dev.roime.domain.dataset.Dataset.Mapper;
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
        return review(Dataset.of(List.of(prospects), executor), all -> all, (all, advice) -> advice)
                .toList()
                .get(0);
    }

    /**
     * The same for prospects in parts, at least one, that keep rivals together.
     *
     * @param result takes a part and the recommendations for its prospects
     */
    public <P, R> Dataset<R> advise(
            Dataset<P> parts, Mapper<P, List<Prospect>> prospects, Combiner<P, List<Recommendation>, R> result) {
        Executor executor = parts.executor();
        // Parts that share no budget need not wait for each other's reviews.
        return objective.forOneItem().isPresent()
                ? parts.map(part -> result.apply(part, advise(prospects.apply(part), executor)))
                : review(parts, prospects, result);
    }

    private <P, R> Dataset<R> review(
            Dataset<P> parts, Mapper<P, List<Prospect>> prospects, Combiner<P, List<Recommendation>, R> result) {
        Dataset<Review<P>> reviews = plan(
                parts.map(part -> Review.of(part, prospects.apply(part))), Review::unchanged, Review::startingFrom);
        for (int review = 0; ; review++) {
            reviews = plan(reviews, Review::listings, review == MOST_REVIEWS ? Review::with : this::holdMore);
            if (review == MOST_REVIEWS || !reviews.<Boolean>reduce(Review::holdsMore, Boolean::logicalOr)) {
                return reviews.map(last -> result.apply(last.source, last.recommendations()));
            }
        }
    }

    /** One part's prospects, with the prices that are to stay and the latest plan. */
    private record Review<P>(
            P source,
            List<Prospect> prospects,
            List<Outcome> today,
            List<Outcome> planned,
            List<Optional<Hold>> holds,
            boolean holdsMore) {
        static <P> Review<P> of(P source, List<Prospect> prospects) {
            return new Review<>(
                    source,
                    prospects,
                    List.of(),
                    List.of(),
                    Collections.nCopies(prospects.size(), Optional.empty()),
                    false);
        }

        List<Listing> unchanged() {
            return prospects.stream().map(Prospect::atTodaysPrice).toList();
        }

        List<Listing> listings() {
            return IntStream.range(0, prospects.size())
                    .mapToObj(i -> holds.get(i).isPresent()
                            ? prospects.get(i).atTodaysPrice()
                            : prospects.get(i).listing())
                    .toList();
        }

        Review<P> startingFrom(Plan unchanged) {
            return new Review<>(source, prospects, unchanged.outcomes(), planned, holds, false);
        }

        Review<P> with(Plan plan) {
            return new Review<>(source, prospects, today, plan.outcomes(), holds, false);
        }

        Review<P> holding(List<Optional<Hold>> next) {
            return new Review<>(source, prospects, today, planned, next, !next.equals(holds));
        }

        List<Move> moves() {
            return IntStream.range(0, prospects.size())
                    .mapToObj(i -> new Move(
                            prospects.get(i),
                            today.get(i).evaluation(),
                            planned.get(i).evaluation()))
                    .toList();
        }

        List<Recommendation> recommendations() {
            List<Move> moves = moves();
            List<Attribution.Share> shares = Attribution.of(moves, move -> 0);
            return IntStream.range(0, moves.size())
                    .mapToObj(i -> new Recommendation(moves.get(i), planned.get(i), shares.get(i), holds.get(i)))
                    .toList();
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

    private <P> Dataset<P> plan(Dataset<P> parts, Mapper<P, List<Listing>> listings, Combiner<P, Plan, P> next) {
        Executor executor = parts.executor();
        return objective.optimize(
                parts, listings, (part, best) -> next.apply(part, plan(listings.apply(part), best, executor)));
    }

    private Plan plan(List<Listing> listings, Executor executor) {
        return plan(listings, objective.optimize(listings, executor), executor);
    }

    /** Unless money is scarce, an item that sells at a loss is still on the shelf, and needs a rule. */
    private Plan plan(List<Listing> listings, CatalogOutcome best, Executor executor) {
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

    private <P> Review<P> holdMore(Review<P> before, Plan plan) {
        Review<P> review = before.with(plan);
        List<Move> moves = review.moves();
        List<Attribution.Share> merits = Attribution.of(
                moves,
                move -> plan.hurdle()
                        .orElseGet(() -> move.today()
                                .map(today -> Math.max(0, today.roime()))
                                .orElse(0.0)));
        List<Optional<Hold>> holds = new ArrayList<>(review.holds());
        for (int i = 0; i < moves.size(); i++) {
            if (holds.get(i).isEmpty()) {
                holds.set(
                        i,
                        hold(moves.get(i), plan.outcomes().get(i), merits.get(i).gain()));
            }
        }
        return review.holding(holds);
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
