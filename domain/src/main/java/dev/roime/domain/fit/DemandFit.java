package dev.roime.domain.fit;

import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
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
     * A fit with the history's own period, price and cost. Its notices are the findings, those of the history, and a
     * count of the rows left out.
     */
    public static DemandFit of(
            ItemHistory history,
            FitStatus status,
            Optional<DemandModel> model,
            int observations,
            Map<Omission, Integer> omitted,
            List<Notice> findings) {
        List<Notice> notices = new ArrayList<>(findings);
        notices.addAll(history.notices());
        if (!omitted.isEmpty()) {
            notices.add(Notice.about(FitNotice.ROWS_LEFT_OUT).verbatim(Omission.describe(omitted)));
        }
        return new DemandFit(
                status,
                model.map(DemandModel::estimate),
                history.cadence().period(),
                history.currentPrice(),
                history.unitCost(),
                observations,
                omitted,
                Notice.messageOf(notices),
                model,
                notices);
    }

    /**
     * Fits a series on its own, as {@link SeparateMethod} does. Data that allows no fit is an outcome, not an exception.
     *
     * @param trend whether demand may also grow or shrink steadily with time
     */
    public static DemandFit of(SalesSeries series, StockTiming stockTiming, boolean trend) {
        return new Fitting(ItemHistory.builder("", series).build(), stockTiming, trend).run();
    }
}
