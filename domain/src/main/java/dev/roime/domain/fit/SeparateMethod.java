package dev.roime.domain.fit;

import dev.roime.domain.dataset.Dataset;
import java.util.List;

/**
 * Fits each item on its own, by a Poisson regression with a log link:
 * {@code E[units] = exp(ln λ − α·price + β·ln(opening stock) + controls + trend)}. Periods without sales count, and
 * nothing needs transforming back.
 */
public final class SeparateMethod implements FitMethod {
    @Override
    public String key() {
        return "separate";
    }

    @Override
    public ShopFit fit(Dataset<List<ItemHistory>> products, FitSettings settings) {
        StockTiming timing = settings.stockTiming().orElse(StockTiming.OPENING);
        boolean trend = settings.trend();
        return ShopFit.of(
                products.map(stores -> stores.stream()
                        .map(history -> new ItemFit(history, new Fitting(history, timing, trend).run()))
                        .toList()),
                List.of());
    }
}
