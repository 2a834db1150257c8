package dev.roime.application.fit;

import dev.roime.application.Progress;
import dev.roime.application.sales.ShopSales;

/** Inbound port: every item's demand, estimated from its sales. */
public interface FitDemand {
    /**
     * Fits each series on its own, as it stands. Gives a catalogue row for each item, in the history's order. One that
     * cannot be fitted stops no other.
     *
     * @throws dev.roime.application.RoimeException if the options ask for what the history does not have
     */
    FitAnswer fit(SalesHistory history, FitOptions options);

    /**
     * The same for a shop's sales, which are cleaned first, by the method of the request. An implementation that has
     * only the method above leaves this to a {@link FitService}.
     */
    default FitAnswer fit(ShopSales sales, FitRequest request, Progress progress) {
        return new FitService().fit(sales, request, progress);
    }
}
