package dev.roime.domain.internal.search;

import dev.roime.domain.internal.flow.Depletion;
import dev.roime.domain.internal.math.Exponentials;
import dev.roime.domain.item.Item;

/** The slopes of {@code ln ∫ I^k dt}. They need no further integral: only the integrand at the two ends. */
final class MomentSlopes {
    /** Above this {@code ln(s/S)} the two ends are so alike that their difference needs {@code expm1}. */
    private static final double THIN_LOT = -0.01;

    private final double beta;
    private final double priceElasticity;
    private final boolean decays;
    private final double logRatio;
    private final double lotShare;
    private final double ratioToBeta;
    private final double ratioToB;
    private final double topTime;

    /** The share by which decay speeds up the outflow more at the top than at the bottom. */
    private final double slowdown;

    MomentSlopes(Item item, Depletion depletion, double priceElasticity, double lotShare) {
        this.priceElasticity = priceElasticity;
        this.lotShare = lotShare;
        beta = item.demand().stockElasticity();
        decays = item.decayRate() > 0;
        // An empty shelf takes the slopes of the least stock that matters, so that they say whether any stock helps.
        logRatio = Math.max(depletion.logRatio(), emptyLogRatio(item));
        ratioToBeta = Math.exp(beta * logRatio);
        ratioToB = Math.exp((1 - beta) * logRatio);
        topTime = depletion.reach() / (1 + depletion.spoilage());
        double spoilage = depletion.spoilage();
        slowdown = decays ? spoilage * Exponentials.oneMinusExp((1 - beta) * logRatio) / (1 + spoilage * ratioToB) : 0;
    }

    /** The {@code ln(s/S)} below which a reorder point changes no figure, or can no longer be represented. */
    static double emptyLogRatio(Item item) {
        return Math.max(-600, -34 / (1 - item.demand().stockElasticity()));
    }

    /** {@code (s/S)^β}. */
    double ratioToBeta() {
        return ratioToBeta;
    }

    /** {@code (s/S)^(1−β)}. */
    double ratioToB() {
        return ratioToB;
    }

    /** The slope for this {@code k}, given the depletion's moment for it. */
    Slope of(double k, double moment) {
        double top = topTime / moment;
        double byStock;
        double outflow;
        if (logRatio < THIN_LOT) {
            double bottom = (1 + slowdown) * (k == 0 ? 1 : k == 1 ? ratioToBeta * ratioToB : Math.exp(k * logRatio));
            byStock = ratioToBeta - bottom;
            outflow = 1 - bottom * ratioToB;
        } else {
            double logSlowdown = Math.log1p(slowdown);
            byStock = -ratioToBeta * Math.expm1((k - beta) * logRatio + logSlowdown);
            outflow = -Math.expm1((k + 1 - beta) * logRatio + logSlowdown);
        }
        // Scaling stock by t and demand by t^(1−β) scales the integral by t^k, which gives the slope by ln d.
        double byDemand = decays ? (k - top * outflow) / (1 - beta) : -1;
        return new Slope(-priceElasticity * byDemand, lotShare * top, top * byStock);
    }
}
