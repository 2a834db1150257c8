package dev.roime.domain.internal.lostsales;

import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.flow.CycleAccount;
import dev.roime.domain.internal.math.PowerSum;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import dev.roime.domain.policy.ReorderRule;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Evaluates an item's reorder rules under random demand. It remembers its last steps, so it serves one thread. */
public final class RuleModel {
    /** Poisson demand is followed unit by unit while the order point or the lead time's demand is at most this. */
    private static final int EXACT_UNITS = 100;

    /** Lumps and scattered lead times take many more steps, so the order point must also last at most so many customers. */
    private static final int EXACT_CUSTOMERS = 12;

    /** Standard deviations of a lead time's demand by which it practically never falls short. */
    private static final double SURE_DEVIATIONS = 4;

    /** The same for the error in the demand rate, which is drawn once and not in every cycle. */
    private static final double SURE_RATE_DEVIATIONS = 2;

    private final Item item;
    private final RandomDemand random;
    private final Shelf shelf;
    private final PowerSum holding;
    private final double leadTimeScatter;
    private final double rateScatter;
    private @Nullable ExactArrival chain;
    private @Nullable Arrival lastExact;
    private double lastLeadTime;
    private double lastSlack = Double.NaN;

    /** A rule's average cycle. */
    public record Cycle(
            ReorderRule rule, CycleAccount account, double time, double stockAtDelivery, double availability) {
        public Policy policy() {
            return Policy.ofLot(
                    rule.price(), (double) rule.lotSize(), Double.isFinite(stockAtDelivery) ? stockAtDelivery : 0);
        }

        /** Empty if a figure is not finite. */
        public Optional<Evaluation> evaluation() {
            return Double.isFinite(stockAtDelivery + availability)
                    ? account.evaluation(policy(), time, (double) rule.orderAt(), OptionalDouble.of(availability))
                    : Optional.empty();
        }
    }

    /** The model of an item, whose demand counts as Poisson if it is steady. */
    public RuleModel(Item item) {
        this.item = item;
        random = item.randomDemand().orElse(RandomDemand.poisson());
        shelf = new Shelf(item, random);
        holding = shelf.moment(item.holdingExponent());
        leadTimeScatter = item.leadTime() == 0 ? 0 : Math.pow(random.leadTimeSd() / item.leadTime(), 2);
        rateScatter = random.rateError() * random.rateError();
    }

    public Cycle cycle(ReorderRule rule) {
        double demand = Math.exp(item.demand().logRate(rule.price()));
        Arrival arrival = arrival(rule, demand * item.leadTime());
        double selling = shelf.addedBy(rule.lotSize(), arrival, shelf.moment(0));
        double stockTime = shelf.addedBy(rule.lotSize(), arrival, holding) / demand;
        double lot = (double) rule.lotSize();
        return new Cycle(
                rule,
                CycleAccount.of(item, rule.price(), lot, CostTier.averageCost(item, lot), lot, stockTime),
                (selling + arrival.timeEmpty()) / demand,
                arrival.meanStock(),
                arrival.availability(selling));
    }

    /** The rule whose mean stock at delivery is nearest to the policy's reorder point. */
    public ReorderRule nearest(Policy policy) {
        long lot = Math.max(1, ReorderRule.units(policy.lotSize()));
        LongToDoubleFunction surplus = orderAt ->
                cycle(new ReorderRule(policy.price(), orderAt, lot)).stockAtDelivery() - policy.reorderPoint();
        long low = 0;
        long high = 1;
        while (high < ReorderRule.MAX_UNITS && surplus.applyAsDouble(high) < 0) {
            low = high;
            high = Math.min(ReorderRule.MAX_UNITS, 2 * high);
        }
        while (high - low > 1) {
            long middle = (low + high) / 2;
            boolean tooLow = surplus.applyAsDouble(middle) < 0;
            low = tooLow ? middle : low;
            high = tooLow ? high : middle;
        }
        return new ReorderRule(
                policy.price(), surplus.applyAsDouble(high) < -surplus.applyAsDouble(low) ? high : low, lot);
    }

    /** Whether the figures respect every limit, where one may pass its bound by the given share. */
    public boolean allows(Region region, Evaluation figures, double tolerance) {
        return region.allows(figures, tolerance) && peakStock(figures) <= region.maxOrderLevel() * (1 + tolerance);
    }

    public double averageStock(ReorderRule rule) {
        Arrival arrival = arrival(rule, Math.exp(item.demand().logRate(rule.price())) * item.leadTime());
        return shelf.addedBy(rule.lotSize(), arrival, shelf.moment(1))
                / (shelf.addedBy(rule.lotSize(), arrival, shelf.moment(0)) + arrival.timeEmpty());
    }

    /**
     * The most that the shelf must hold: the order point and the lot, less what is sure to sell during the lead time.
     * For a slow item that is nothing.
     */
    public double peakStock(Evaluation figures) {
        double lot = figures.policy().lotSize();
        double sold = Math.max(0, figures.orderAt() - figures.policy().reorderPoint());
        double slowest = sold
                * Math.exp(-SURE_DEVIATIONS * Math.sqrt(leadTimeScatter) - SURE_RATE_DEVIATIONS * random.rateError());
        return figures.orderAt()
                + lot
                - Math.max(0, slowest - SURE_DEVIATIONS * Math.sqrt(random.dispersion() * slowest));
    }

    /** The standard deviation of a lead time's demand that has this mean. */
    public double spread(double leadTimeDemand) {
        return Math.sqrt(leadTimeDemand * (random.dispersion() + leadTimeDemand * (leadTimeScatter + rateScatter)));
    }

    private Arrival arrival(ReorderRule rule, double leadTime) {
        long orderAt = rule.orderAt();
        if (leadTime == 0 && random.dispersion() == 1) {
            return new Arrival(new double[] {(double) orderAt}, new double[] {1}, 0);
        }
        if (!isExact(rule, leadTime)) {
            ApproximateArrival approximation = new ApproximateArrival(
                    shelf, orderAt, rule.lotSize(), new LeadTime(leadTime, leadTimeScatter, rateScatter));
            lastSlack = approximation.meanSlack(lastSlack);
            return approximation.arrival(lastSlack);
        }
        if (chain == null || chain.orderAt() != orderAt) {
            chain = new ExactArrival(shelf, orderAt);
            lastExact = null;
        }
        if (lastExact == null || lastLeadTime != leadTime) {
            lastExact = chain.after(new LeadTime(leadTime, leadTimeScatter, rateScatter));
            lastLeadTime = leadTime;
        }
        return lastExact;
    }

    private boolean isExact(ReorderRule rule, double leadTime) {
        long orderAt = rule.orderAt();
        if (!Double.isFinite(leadTime)) {
            return false;
        }
        if (random.dispersion() > 1 || (leadTime > 0 && leadTimeScatter + rateScatter > 0)) {
            return rule.lotSize() > orderAt
                    && (double) orderAt <= Math.min(EXACT_UNITS, EXACT_CUSTOMERS * (1 + shelf.furtherUnits()));
        }
        return rule.lotSize() > orderAt
                && (orderAt <= EXACT_UNITS || leadTime * Math.pow((double) orderAt, shelf.beta()) <= EXACT_UNITS);
    }
}
