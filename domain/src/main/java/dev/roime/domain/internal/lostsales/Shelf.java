package dev.roime.domain.internal.lostsales;

import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.internal.math.PowerSum;
import dev.roime.domain.item.Item;

/**
 * How long stock takes to sell, and what it costs meanwhile. Times are multiplied by {@code d(p)}, so that one shelf
 * serves every price: the unit at level x takes {@code x^−β} on average.
 *
 * <p>A lump of geometric size is a customer who takes a further unit with a fixed chance. Each level is crossed
 * downwards as often as upwards, so a delivery of q onto a stock of X adds {@code timeToEmpty(X+q) − timeToEmpty(X)}
 * to a cycle, whatever the number of open orders. Only X and the time with an empty shelf remain to be found.
 */
final class Shelf {
    private final double beta;
    private final double furtherUnits;
    private final double logGoesOn;
    private final PowerSum time;
    private final PowerSum variance;
    private final PowerSum skew;

    Shelf(Item item, RandomDemand random) {
        beta = item.demand().stockElasticity();
        furtherUnits = (random.dispersion() - 1) / 2;
        logGoesOn = -Math.log1p(1 / furtherUnits);
        time = new PowerSum(-beta);
        variance = new PowerSum(-2 * beta);
        skew = new PowerSum(-3 * beta);
    }

    double beta() {
        return beta;
    }

    /** The mean number of units that a customer wants after the first. */
    double furtherUnits() {
        return furtherUnits;
    }

    /** The chance that a customer who has taken a unit wants at least so many more. */
    double chanceOfFurther(double units) {
        return furtherUnits == 0 ? 0 : Math.exp(units * logGoesOn);
    }

    /** The variance of sales over their mean. */
    double dispersion() {
        return 1 + 2 * furtherUnits;
    }

    /** The mean time to sell this stock, from the moment at which a customer has just taken a unit. */
    double sellingTime(double stock) {
        return time.at(stock);
    }

    double sellingVariance(double stock) {
        return dispersion() * variance.at(stock);
    }

    double sellingThirdCumulant(double stock) {
        return (2 + 6 * furtherUnits * (1 + furtherUnits)) * skew.at(stock);
    }

    /** The mean time to sell this stock, from a moment between customers. */
    double timeToEmpty(double stock) {
        return untilEmpty(time, stock);
    }

    /** The stock of one unit or more that has about this {@link #timeToEmpty}. */
    double stockLasting(double timeToEmpty) {
        double stock = Math.max(1, time.inverse(Math.max(0, timeToEmpty)));
        return furtherUnits == 0
                ? stock
                : Math.max(1, time.inverse(Math.max(0, timeToEmpty - furtherUnits * time.lastTerm(stock))));
    }

    /** The levels' weights in {@code ∫ I^power dt}, for {@link #addedBy}. */
    PowerSum moment(double power) {
        return power == 0 ? time : new PowerSum(power - beta);
    }

    /** What a lot adds to a {@link #moment} of the cycle, on average over the stock that it arrives to. */
    double addedBy(long lot, Arrival arrival, PowerSum moment) {
        double sum = 0;
        for (int i = 0; i < arrival.size(); i++) {
            double stock = arrival.stock(i);
            sum += arrival.chance(i) * (untilEmpty(moment, stock + (double) lot) - untilEmpty(moment, stock));
        }
        return sum;
    }

    private double untilEmpty(PowerSum moment, double stock) {
        long whole = (long) stock;
        double sum = stock == (double) whole ? moment.atWhole(whole) : moment.at(stock);
        return furtherUnits == 0 ? sum : sum + furtherUnits * moment.lastTerm(stock);
    }
}
