package dev.roime.domain.fit;

import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An item's demand, fitted to its sales.
 *
 * @param estimate present unless the status is {@link FitStatus#NO_FIT} or {@link FitStatus#DISCONTINUED}
 * @param period worked out from the spacing of the dates, if that has a name
 * @param observations the number of rows used
 * @param omitted the number of rows left out, for each reason that occurred
 * @param message what was left out, assumed or doubted, in full sentences
 * @param model the fit in full, present with the estimate
 * @param notices what the message says, as data
 */
public record DemandFit(
        FitStatus status,
        Optional<Estimate> estimate,
        Optional<Period> period,
        OptionalDouble latestPrice,
        OptionalDouble latestUnitCost,
        int observations,
        Map<Omission, Integer> omitted,
        String message,
        Optional<DemandModel> model,
        List<Notice> notices) {
    public DemandFit {
        omitted = Map.copyOf(omitted);
        notices = List.copyOf(notices);
    }

    /** A fit with no model and no notices. */
    public DemandFit(
            FitStatus status,
            Optional<Estimate> estimate,
            Optional<Period> period,
            OptionalDouble latestPrice,
            OptionalDouble latestUnitCost,
            int observations,
            Map<Omission, Integer> omitted,
            String message) {
        this(
                status,
                estimate,
                period,
                latestPrice,
                latestUnitCost,
                observations,
                omitted,
                message,
                Optional.empty(),
                List.of());
    }

    /**
     * Fits a series on its own, as {@link SeparateMethod} does. Data that allows no fit is an outcome, not an exception.
     *
     * @param trend whether demand may also grow or shrink steadily with time
     */
    public static DemandFit of(SalesSeries series, StockTiming stockTiming, boolean trend) {
        return new Fitting(series, stockTiming, trend).run();
    }
}
