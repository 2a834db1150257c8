package dev.roime.application.fit;

import dev.roime.application.Progress;
import dev.roime.application.sales.ShopHistory;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.fit.SalesSeries;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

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
     * The same for a shop's sales, which are cleaned first, by the method of the request. Unless it is overridden, a
     * separate fit is that of the method above, and any other that of a {@link FitService}.
     */
    default FitAnswer fit(ShopSales sales, FitRequest request, Progress progress) {
        if (!request.isSeparate()) {
            return new FitService().fit(sales, request, progress);
        }
        ShopHistory history = sales.clean();
        Map<String, SalesSeries> series = new LinkedHashMap<>();
        history.items().forEach(item -> series.put(item.sku(), item.series()));
        FitAnswer answer = fit(new SalesHistory(series, history.stockTiming()), request.options());
        return FitAnswer.of(
                answer.items(),
                Stream.concat(history.notices().stream(), answer.details().stream())
                        .toList());
    }
}
