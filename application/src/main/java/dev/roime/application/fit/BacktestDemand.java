package dev.roime.application.fit;

import dev.roime.application.Progress;
import dev.roime.application.sales.ShopSales;
import java.util.OptionalInt;

/** Inbound port: how well a fit predicts sales that it has not seen. It is not for users to implement. */
public interface BacktestDemand {
    /**
     * Cleans and fits the sales without their last periods, and predicts those from their prices and controls. The rows
     * are those of the request's method. The scores are also those of both built-in methods and of each item's mean.
     *
     * @param holdout the number of periods held out; if empty, a quarter of them
     * @throws dev.roime.application.RoimeException if the history has no dates, or too few periods
     */
    BacktestAnswer backtest(ShopSales sales, FitRequest request, OptionalInt holdout, Progress progress);
}
