package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.Coefficient;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.fit.FitSettings;
import dev.roime.domain.fit.Rivalry;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.internal.text.Phrases;
import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.List;

/** Says what a pooled fit chose and found for the shop as a whole. */
final class Findings {
    private Findings() {}

    static List<Notice> of(Survey survey, Hierarchy hierarchy, Inflation inflation, FitSettings settings) {
        Layout layout = hierarchy.layout;
        List<Notice> notices = new ArrayList<>(List.of(model(survey, hierarchy, settings)));
        if (layout.grid.age(survey.firstTime) >= layout.grid.periods()) {
            notices.add(Notice.about(FitNotice.OLD_HISTORY_IGNORED, "date")
                    .figure("periods", layout.grid.periods())
                    .saying("Only the last {periods:period|periods} were fitted."));
        }
        if (inflation.rise() > 0) {
            notices.add(
                    Notice.about(FitNotice.INFLATION, "price", "unit_cost")
                            .figure("rise", inflation.rise())
                            .saying(
                                    "Prices and costs both rose by {rise:percent}, which was not counted as a change of price."));
        }
        double error = Math.sqrt(hierarchy.shopCovariance()[Layout.DIVERSION][Layout.DIVERSION]);
        Coefficient diversion = Coefficient.normal(hierarchy.shopMeans[Layout.DIVERSION], error);
        if (diversion.low() > 0) {
            notices.add(
                    Notice.about(FitNotice.DIVERSION_FOUND, "diversion")
                            .figure("diversion", Rivalry.possible(diversion.value()))
                            .saying(
                                    "About {diversion:percent} of what a lower price wins comes from the other items of its group."));
        }
        if (survey.seriesWithStock > 0 && settings.stockTiming().isEmpty()) {
            StockTiming other = layout.stockTiming == StockTiming.OPENING ? StockTiming.CLOSING : StockTiming.OPENING;
            notices.add(
                    Notice.about(FitNotice.STOCK_TIMING_ASSUMED, "stock")
                            .text("timing", layout.stockTiming.key())
                            .remedy("stock_is", other.key())
                            .saying(
                                    "By the way it falls with the sales, stock was taken for the {timing} stock of each period."));
        }
        return notices;
    }

    private static Notice model(Survey survey, Hierarchy hierarchy, FitSettings settings) {
        TimeGrid grid = hierarchy.layout.grid;
        List<String> terms = new ArrayList<>(List.of("price", "drift"));
        if (grid.dated()) {
            terms.add("season");
        }
        if (grid.hasWeekdays()) {
            terms.add("weekday");
        }
        if (survey.promotedPeriods > 0) {
            terms.add("promotions");
        }
        if (survey.seriesWithStock > 0) {
            terms.add("stock");
        }
        terms.addAll(survey.controls);
        return Notice.about(FitNotice.POOLED_MODEL)
                .figure("groups", hierarchy.groups.size())
                .figure("horizon", settings.horizonIn(grid.periodDays()))
                .text("terms", Phrases.list(terms, "and"))
                .saying(
                        "The items were fitted together in {groups:group|groups}, with {terms}. Demand is the mean of the next {horizon:period|periods}.");
    }
}
