package dev.roime.domain.internal.lostsales;

import dev.roime.domain.internal.math.PearsonThree;

/**
 * The time for which the stock would outlast the lead time, in the {@link Shelf}'s unit of time, by its cumulants. It is
 * negative where the shelf runs empty first.
 *
 * @param fromSales the part of the variance that comes from the customers
 * @param thirdFromSales the same for the third cumulant
 * @param fromLeadTime the part of the variance that comes from the lead time
 * @param fromRate the part that comes from the error in the demand rate
 * @param damping 1 or more: by how much a fuller shelf's faster sales undo a surplus while several orders are open
 * @param rateDamping the same for an error in the rate
 * @param pace the units sold per unit of time in a usual cycle
 */
record Slack(
        double mean,
        double fromSales,
        double thirdFromSales,
        double leadTime,
        double fromLeadTime,
        double fromRate,
        double damping,
        double rateDamping,
        double pace) {
    /** A smaller chance changes no figure. */
    static final double NEGLIGIBLE = 1e-14;

    double variance() {
        return fromSales + fromLeadTime + fromRate;
    }

    double thirdCumulant() {
        return thirdFromSales + thirdFromDeliveries();
    }

    double rateShare() {
        return fromRate / variance();
    }

    /**
     * The shortfall. No smooth distribution has an atom, so that is taken out and put back.
     *
     * @param atom the chance that the stock sells in no time, to one customer
     */
    PearsonThree belowZero(double atom) {
        double rest = 1 - atom;
        double selling = (mean + leadTime) / rest;
        double variance = fromSales / rest - atom * selling * selling;
        if (atom < NEGLIGIBLE || !(variance > 0)) {
            return PearsonThree.belowZero(mean, variance(), thirdCumulant());
        }
        double third = thirdFromSales / rest - atom * selling * (3 * variance + (2 * atom - 1) * selling * selling);
        PearsonThree others = PearsonThree.belowZero(
                selling - leadTime, variance + fromLeadTime + fromRate, third + thirdFromDeliveries());
        return new PearsonThree(
                atom + rest * others.chance(), atom * leadTime + rest * others.shortfall(), others.varianceAbove());
    }

    /** The lead time and the rate are gamma distributed. */
    private double thirdFromDeliveries() {
        double variance = fromLeadTime + fromRate;
        return variance == 0 ? 0 : -2 * variance * (fromLeadTime + rateDamping * fromRate) / leadTime;
    }
}
