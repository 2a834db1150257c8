package dev.roime.domain.internal.lostsales;

/** What a delivery finds: the chances of the stock that is left, and the mean time for which the shelf stood empty. */
final class Arrival {
    /** A normal variable's part above a point has about its variance times the chance of that part to the power 1.4. */
    private static final double TAIL_EFFECT = 0.6;

    private final double[] stocks;
    private final double[] chances;
    private final double timeEmpty;
    private final double varianceByRate;

    Arrival(double[] stocks, double[] chances, double timeEmpty) {
        this(stocks, chances, timeEmpty, 0);
    }

    private Arrival(double[] stocks, double[] chances, double timeEmpty, double varianceByRate) {
        this.varianceByRate = varianceByRate;
        this.stocks = stocks;
        this.chances = chances;
        this.timeEmpty = timeEmpty;
    }

    /**
     * This arrival where the demand rate has an error.
     *
     * @param chance that the stock does not outlast the lead time
     * @param fromRate the variance that the error gives to a shortfall
     * @param rateShare the error's share of the slack's variance
     */
    Arrival underRateError(double chance, double fromRate, double rateShare) {
        return new Arrival(stocks, chances, timeEmpty, fromRate * Math.pow(chance, 2 - TAIL_EFFECT * rateShare));
    }

    /**
     * The share of time with stock, given the time for which a lot sells. The shelf is mostly empty at the high demand
     * rates, whose cycles are the long ones in the shelf's unit of time. A mean over the rates gives those less weight.
     */
    double availability(double selling) {
        return timeEmpty == 0 ? 1 : 1 - timeEmpty / (selling + timeEmpty + varianceByRate / timeEmpty);
    }

    int size() {
        return stocks.length;
    }

    double stock(int index) {
        return stocks[index];
    }

    double chance(int index) {
        return chances[index];
    }

    /** In the {@link Shelf}'s unit of time. */
    double timeEmpty() {
        return timeEmpty;
    }

    double meanStock() {
        double sum = 0;
        for (int i = 0; i < stocks.length; i++) {
            sum += chances[i] * stocks[i];
        }
        return sum;
    }
}
