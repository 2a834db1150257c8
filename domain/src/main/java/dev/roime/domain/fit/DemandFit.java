package dev.roime.domain.fit;

import dev.roime.domain.item.Period;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An item's demand, fitted to its sales by a Poisson regression with a log link:
 * {@code E[units] = exp(ln λ − α·price + β·ln(opening stock) + controls + trend)}. Periods without sales count, and
 * nothing needs transforming back.
 *
 * @param estimate present unless the status is {@link FitStatus#NO_FIT}
 * @param period worked out from the spacing of the dates, if that has a name
 * @param observations the number of rows used
 * @param omitted the number of rows left out, for each reason that occurred
 * @param message what was left out, assumed or doubted, in full sentences
 */
public record DemandFit(
        FitStatus status,
        Optional<Estimate> estimate,
        Optional<Period> period,
        OptionalDouble latestPrice,
        OptionalDouble latestUnitCost,
        int observations,
        Map<Omission, Integer> omitted,
        String message) {
    public DemandFit {
        omitted = Map.copyOf(omitted);
    }

    /**
     * Fits a series. Data that allows no fit is an outcome, not an exception.
     *
     * @param trend whether demand may also grow or shrink steadily with time
     */
    public static DemandFit of(SalesSeries series, StockTiming stockTiming, boolean trend) {
        return new Fitting(series, stockTiming, trend).run();
    }
}
