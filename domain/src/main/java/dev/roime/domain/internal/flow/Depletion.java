package dev.roime.domain.internal.flow;

import dev.roime.domain.internal.math.Exponentials;
import dev.roime.domain.item.Item;

/**
 * Stock falling from {@code S = s + q} to {@code s} by {@code dI/dt = −d·I^β − θ·I}.
 *
 * <p>Time, holding and sales are all moments {@code ∫ (I/S)^k dt}. They are formed from {@code ln(s/S)} and logarithms
 * of rates, so that a tiny lot on a large stock does not cancel and a tiny demand does not underflow.
 */
public final class Depletion {
    private final double beta;
    private final double theta;
    private final double lot;
    private final double orderLevel;
    private final double logOrderLevel;
    private final double logRatio;
    private final double reach;

    public Depletion(Item item, double logDemand, double lot, double reorderPoint) {
        this.beta = item.demand().stockElasticity();
        this.theta = item.decayRate();
        this.lot = lot;
        orderLevel = reorderPoint + lot;
        logOrderLevel = Math.log(orderLevel);
        logRatio = logRatio(lot, reorderPoint);
        reach = Math.exp((1 - beta) * logOrderLevel - logDemand);
    }

    /** {@code ln(s/S)}; negative infinity if the shelf runs empty. */
    public double logRatio() {
        return logRatio;
    }

    /** {@code S^(1−β)/d}: how long a full shelf would last at its first rate of sale. */
    public double reach() {
        return reach;
    }

    /** Units spoiling per unit sold, on a full shelf. */
    public double spoilage() {
        return theta == 0 ? 0 : theta * reach;
    }

    /** {@code S^k}. */
    public double orderLevelTo(double k) {
        return k == 1 ? orderLevel : Math.exp(k * logOrderLevel);
    }

    public double duration() {
        return moment(0);
    }

    /** The units sold in a cycle, given the {@link #moment} for some {@code k}. That for 1 saves a second integral. */
    public double unitsSold(double k, double moment) {
        if (theta == 0) {
            return lot;
        }
        // While less than half of the lot spoils, the difference keeps its digits.
        return k == 1 && spoilage() < 1 ? lot - theta * orderLevel * moment : orderLevel * moment(beta) / reach;
    }

    /** {@code ∫ (I/S)^k dt} over the cycle. */
    public double moment(double k) {
        double b = 1 - beta;
        if (theta == 0) {
            return reach * Exponentials.oneMinusExp((k + b) * logRatio) / (k + b);
        }
        double spoilage = spoilage();
        if (k == 0) {
            double drop = Exponentials.oneMinusExp(b * logRatio) / (1 + spoilage * Math.exp(b * logRatio));
            double x = spoilage * drop;
            return reach * drop / b * (x == 0 ? 1 : Math.log1p(x) / x);
        }
        return reach * DecayIntegral.of(k + b, b, spoilage, logRatio);
    }

    /** The stock at a time before the next delivery. Counting back from the end keeps the base of the power positive. */
    public double stockBeforeDelivery(double time) {
        double b = 1 - beta;
        double growth = b * theta * time;
        double sales = b * time / reach * (growth == 0 ? 1 : Math.expm1(growth) / growth);
        return orderLevel * Math.min(1, Math.pow(Math.exp(b * logRatio + growth) + sales, 1 / b));
    }

    private static double logRatio(double lot, double reorderPoint) {
        if (reorderPoint == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return reorderPoint < 3 * lot ? Math.log(reorderPoint / (reorderPoint + lot)) : -Math.log1p(lot / reorderPoint);
    }
}
