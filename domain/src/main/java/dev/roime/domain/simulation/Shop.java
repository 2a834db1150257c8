package dev.roime.domain.simulation;

import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.ReorderRule;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/** One item's shelf, moved from event to event. It shares no formula with the solvers, so that it can check them. */
final class Shop {
    /** Told of each stretch of time in which the stock stays the same. */
    @FunctionalInterface
    interface Observer {
        /** The stock was held from one time to another, and then {@code sold} units were sold. */
        void held(long stock, double from, double to, long sold);
    }

    private final ReorderRule rule;
    private final SplittableRandom random;
    private final double beta;
    private final double customerRate;
    private final double logGoesOn;
    private final double leadTime;
    private final double leadTimeSd;
    private final PriorityQueue<Double> deliveries = new PriorityQueue<>();
    private double now;
    private long stock;
    private long position;

    /**
     * Opens with an empty shelf, and deliveries spread evenly over a lead time. A full shelf would bunch the first orders,
     * and a fast seller's orders stay bunched for long. Demand is the item's own times {@code demandFactor}.
     */
    Shop(Item item, ReorderRule rule, double demandFactor, SplittableRandom random) {
        RandomDemand scatter = item.randomDemand().orElse(RandomDemand.poisson());
        this.rule = rule;
        this.random = random;
        beta = item.demand().stockElasticity();
        customerRate = demandFactor * item.demand().rate(rule.price(), 1) / meanLump(item);
        logGoesOn = Math.log1p(-1 / meanLump(item));
        leadTime = item.leadTime();
        leadTimeSd = scatter.leadTimeSd();
        long orders = rule.orderAt() / rule.lotSize() + 1;
        for (long order = 0; order < orders; order++) {
            deliveries.add(leadTime * (double) order / (double) orders);
        }
        position = orders * rule.lotSize();
    }

    static double meanLump(Item item) {
        return (1 + item.randomDemand().orElse(RandomDemand.poisson()).dispersion()) / 2;
    }

    double now() {
        return now;
    }

    void runFor(double duration, Observer observer) {
        double end = now + duration;
        while (now < end) {
            // Waiting times have no memory, so the next customer may be drawn anew after each event.
            double rate = stock == 0 ? 0 : beta == 0 ? customerRate : customerRate * Math.pow((double) stock, beta);
            double customer = rate == 0 ? Double.POSITIVE_INFINITY : now + random.nextExponential() / rate;
            double delivery = deliveries.isEmpty() ? Double.POSITIVE_INFINITY : deliveries.element();
            double next = Math.min(end, Math.min(customer, delivery));
            long sold = next == customer ? Math.min(stock, lump()) : 0;
            observer.held(stock, now, next, sold);
            now = next;
            if (sold > 0) {
                sell(sold);
            } else if (next == delivery) {
                deliveries.remove();
                stock += rule.lotSize();
            }
        }
    }

    private void sell(long units) {
        stock -= units;
        position -= units;
        while (position <= rule.orderAt()) {
            position += rule.lotSize();
            deliveries.add(now + drawLeadTime());
        }
    }

    private long lump() {
        return Double.isInfinite(logGoesOn) ? 1 : (long) (1 + random.nextExponential() / -logGoesOn);
    }

    private double drawLeadTime() {
        double shape = Math.pow(leadTime / leadTimeSd, 2);
        return shape > 0 && Double.isFinite(shape) ? leadTime * gamma(shape) / shape : leadTime;
    }

    /** A standard gamma variable, by the method of Marsaglia and Tsang (2000). */
    private double gamma(double shape) {
        if (shape < 1) {
            return gamma(shape + 1) * Math.pow(random.nextDouble(), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        while (true) {
            double normal = random.nextGaussian();
            double v = Math.pow(1 + normal / Math.sqrt(9 * d), 3);
            if (v > 0 && -random.nextExponential() < normal * normal / 2 + d * (1 - v + Math.log(v))) {
                return d * v;
            }
        }
    }
}
