package dev.roime.domain.demand;

import dev.roime.domain.internal.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which sales and deliveries scatter. Customers come one at a time, and are lost while the shelf is empty.
 * Start from {@link #poisson}; each {@code with} method throws {@code InvalidValueException} for a value out of range.
 */
public final class RandomDemand {
    private static final RandomDemand POISSON = new RandomDemand(1, 0, 0);

    private final double dispersion;
    private final double leadTimeSd;
    private final double rateError;

    private RandomDemand(double dispersion, double leadTimeSd, double rateError) {
        this.dispersion = dispersion;
        this.leadTimeSd = leadTimeSd;
        this.rateError = rateError;
    }

    /** Each customer buys one unit, at a known rate, and the lead time never varies. */
    public static RandomDemand poisson() {
        return POISSON;
    }

    /**
     * Customers buy in lumps of geometric size, such that sales per period have this standard deviation where they have
     * this mean. The lumps keep their size at any price. Sales that scatter less than Poisson ones count as Poisson.
     */
    public RandomDemand withLumps(double demandSd, double meanDemand) {
        Require.notNegative("demand_sd", demandSd, "Give the standard deviation of demand per period.");
        Require.positive("current_demand", meanDemand, "Give the units sold per period.");
        double ratio = demandSd / meanDemand * demandSd;
        Require.that(Double.isFinite(ratio), "demand_sd", demandSd, "of a size with the demand", "Check its unit.");
        return new RandomDemand(Math.max(1, ratio), leadTimeSd, rateError);
    }

    /** Lead times are independent and gamma distributed, with this standard deviation in periods. */
    public RandomDemand withLeadTimeSd(double periods) {
        Require.notNegative("lead_time_sd", periods, "Use 0 for a lead time that never varies.");
        return new RandomDemand(dispersion, periods + 0.0, rateError);
    }

    /** The demand rate is an estimate with this standard error, as a share of it. It widens a lead time's demand. */
    public RandomDemand withRateError(double share) {
        Require.notNegative("demand_error", share, "Write 20% as 0.2 or 20%.");
        return new RandomDemand(dispersion, leadTimeSd, share + 0.0);
    }

    /** The variance of sales over their mean: 1 for Poisson demand, and {@code 2m − 1} for lumps of mean size m. */
    public double dispersion() {
        return dispersion;
    }

    public double leadTimeSd() {
        return leadTimeSd;
    }

    public double rateError() {
        return rateError;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RandomDemand that
                && dispersion == that.dispersion
                && leadTimeSd == that.leadTimeSd
                && rateError == that.rateError;
    }

    @Override
    public int hashCode() {
        return Objects.hash(dispersion, leadTimeSd, rateError);
    }

    @Override
    public String toString() {
        return "RandomDemand[dispersion=" + dispersion + ", leadTimeSd=" + leadTimeSd + ", rateError=" + rateError
                + "]";
    }
}
