package dev.roime.domain.internal.lostsales;

/** What a delivery finds: the chances of the stock that is left, and the mean time for which the shelf stood empty. */
final class Arrival {
    private final double[] stocks;
    private final double[] chances;
    private final double timeEmpty;

    Arrival(double[] stocks, double[] chances, double timeEmpty) {
        this.stocks = stocks;
        this.chances = chances;
        this.timeEmpty = timeEmpty;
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
