package dev.roime.domain.advice;

import dev.roime.domain.catalog.Listing;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.internal.Require;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** An item to advise on: its listing at the estimated demand, today's price, and how unsure the estimate is. Immutable. */
public final class Prospect {
    private static final Set<String> PRICE_GRID = Set.of("price_ending", "price_step");
    private static final Set<String> PRICE_RANGE =
            Set.of("price", "min_price", "max_price", "max_price_change", "min_margin");

    private final Listing listing;
    private final double currentPrice;
    private final double elasticityError;
    private final double sharedElasticityError;
    private final double diversionError;
    private final double demandError;
    private final OptionalDouble currentDemand;

    private Prospect(Builder builder) {
        listing = builder.listing;
        currentPrice = builder.currentPrice;
        elasticityError = builder.elasticityError;
        sharedElasticityError = builder.sharedElasticityError;
        diversionError = builder.diversionError;
        demandError = builder.demandError;
        currentDemand = builder.currentDemand;
    }

    /** Starts with an estimate that has no error. */
    public static Builder builder(Listing listing, double currentPrice) {
        return new Builder(listing, currentPrice);
    }

    public Listing listing() {
        return listing;
    }

    public double currentPrice() {
        return currentPrice;
    }

    /** The ordering with the best return at today's price. Empty if none meets the limits on stock and orders. */
    public Optional<Evaluation> leanestToday() {
        return Solver.solve(atTodaysPrice().item(), Criterion.RETURN).evaluation();
    }

    Item item() {
        return listing.item();
    }

    double ownElasticityError() {
        return Math.sqrt(elasticityError * elasticityError - sharedElasticityError * sharedElasticityError);
    }

    double sharedElasticityError() {
        return sharedElasticityError;
    }

    double diversionError() {
        return diversionError;
    }

    double demandError() {
        return demandError;
    }

    double diversion() {
        return listing.rivalry().map(Listing.Rivalry::diversion).orElse(0.0);
    }

    /** Sales at a price over those at today's, while the rivals keep theirs. */
    double lift(double price) {
        return Math.exp(item().demand().logRate(price) - item().demand().logRate(currentPrice));
    }

    double liftAtConstantElasticity(double price) {
        Demand demand = item().demand();
        return Math.pow(price / currentPrice, -demand.curve().elasticity(demand.priceSensitivity(), currentPrice));
    }

    /** The sales per period at today's price and today's stock. */
    OptionalDouble currentDemand() {
        return currentDemand;
    }

    boolean hasFixedPrice() {
        return item().limits().stream().anyMatch(limit -> limit.name().equals("price"));
    }

    Listing atTodaysPrice() {
        return atPrice(currentPrice);
    }

    /** The listing with this price in place of all limits on the price. */
    Listing atPrice(double price) {
        List<Limit> limits = new ArrayList<>(item().limits());
        limits.removeIf(limit -> PRICE_GRID.contains(limit.name()) || PRICE_RANGE.contains(limit.name()));
        limits.add(Limit.fixedPrice(price));
        return listing.withItem(item().toBuilder().limits(limits).build());
    }

    /** Whether today's policy breaks a limit on the price. One that only lacks the usual ending may stay. */
    boolean mustMove(Evaluation today) {
        return InventoryCycle.following(item(), today).brokenLimits().stream().anyMatch(PRICE_RANGE::contains);
    }

    /** Each error is a standard error. */
    public static final class Builder {
        private final Listing listing;
        private final double currentPrice;
        private double elasticityError;
        private double sharedElasticityError;
        private double diversionError;
        private double demandError;
        private OptionalDouble currentDemand = OptionalDouble.empty();

        private Builder(Listing listing, double currentPrice) {
            this.listing = Objects.requireNonNull(listing, "listing");
            this.currentPrice = Require.positive("current_price", currentPrice, "Give today's selling price.");
        }

        /** The sales per period at today's stock, from which advice tells what a fuller shelf adds. */
        public Builder currentDemand(double units) {
            currentDemand = OptionalDouble.of(Require.positive("current_demand", units, "Give today's sales."));
            return this;
        }

        /** The error, and the part of it that the items of a category have in common. */
        public Builder elasticityError(double error, double shared) {
            elasticityError = error("price_elasticity", error);
            sharedElasticityError = Math.min(error, error("price_elasticity", shared));
            return this;
        }

        public Builder diversionError(double error) {
            diversionError = error("diversion", error);
            return this;
        }

        /** As a share of the demand. */
        public Builder demandError(double share) {
            demandError = error("current_demand", share);
            return this;
        }

        public Prospect build() {
            return new Prospect(this);
        }

        private static double error(String estimate, double error) {
            return Require.notNegative("The error of " + estimate, error, "Use 0 for a value that is known.");
        }
    }
}
