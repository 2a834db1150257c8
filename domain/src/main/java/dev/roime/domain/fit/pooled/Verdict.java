package dev.roime.domain.fit.pooled;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.fit.Coefficient;
import dev.roime.domain.fit.DemandFit;
import dev.roime.domain.fit.DemandModel;
import dev.roime.domain.fit.Estimate;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.Omission;
import dev.roime.domain.item.PriceRange;
import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Gives a series' model its status and its notices, and the exponential curve that a plan needs. */
final class Verdict {
    /** With more than this share of an elasticity's variance shared, little but the published mean is behind it. */
    private static final double VAGUE = 0.35;

    private Verdict() {}

    static ItemFit withoutSales(Observations data) {
        if (data.history.discontinued()) {
            return finish(data, FitStatus.DISCONTINUED, Optional.empty(), Optional.empty(), List.of());
        }
        Notice reason = Notice.about(FitNotice.TOO_LITTLE_HISTORY, "units")
                .saying("Nothing was sold in any period that has a price and shows demand.");
        return finish(data, FitStatus.NO_FIT, Optional.empty(), Optional.empty(), List.of(reason));
    }

    static ItemFit on(Observations data, PooledModel model) {
        if (data.history.discontinued()) {
            return withoutSales(data);
        }
        if (!(model.currentDemand() > 0
                && Double.isFinite(model.demandSd() + model.priceElasticity().value()))) {
            Notice reason = Notice.about(FitNotice.NO_SOLUTION)
                    .saying("The fit has no finite solution. Look for a mistyped figure.");
            return finish(data, FitStatus.NO_FIT, Optional.empty(), Optional.empty(), List.of(reason));
        }
        List<Notice> notices = new ArrayList<>();
        boolean held = !model.priceMatters();
        if (held) {
            notices.add(
                    Notice.about(FitNotice.PRICE_HELD, "price")
                            .figure("price", model.currentPrice())
                            .saying(
                                    "Neither this item nor its group shows that a higher price sells less, so the price is held at {price:exact}."));
        } else if (model.sharedElasticityError()
                > -VAGUE * model.priceElasticity().value()) {
            notices.add(
                    Notice.about(FitNotice.LOW_EVIDENCE, "price_elasticity")
                            .figure("evidence", model.evidence())
                            .saying(
                                    "The history says little about the effect of price, so the elasticity rests mostly on a published average."));
        }
        return finish(
                data,
                held ? FitStatus.PRICE_HELD : FitStatus.OK,
                Optional.of(estimate(data, model, held)),
                Optional.of(model),
                notices);
    }

    private static Estimate estimate(Observations data, PooledModel model, boolean held) {
        double price = model.currentPrice();
        Coefficient elasticity = model.priceElasticity();
        Demand demand = Demand.exponential(
                        1,
                        held ? 0 : -elasticity.value() / price,
                        model.stockElasticity().map(Coefficient::value).orElse(0.0))
                .through(price, model.referenceStock().orElse(1), model.currentDemand());
        DoubleSummaryStatistics prices = Arrays.stream(data.rows)
                .mapToDouble(data.history.series()::price)
                .summaryStatistics();
        return new Estimate(
                demand,
                OptionalDouble.of(elasticity.standardError() / price),
                model.stockElasticity().stream()
                        .mapToDouble(Coefficient::standardError)
                        .findFirst(),
                model.demandSd(),
                new PriceRange(prices.getMin(), prices.getMax()));
    }

    private static ItemFit finish(
            Observations data,
            FitStatus status,
            Optional<Estimate> estimate,
            Optional<DemandModel> model,
            List<Notice> findings) {
        ItemHistory history = data.history;
        List<Notice> notices = new ArrayList<>(findings);
        notices.addAll(history.notices());
        if (!data.omitted.isEmpty()) {
            notices.add(Notice.about(FitNotice.ROWS_LEFT_OUT).verbatim(Omission.describe(data.omitted)));
        }
        return new ItemFit(
                history,
                new DemandFit(
                        status,
                        estimate,
                        history.cadence().period(),
                        history.currentPrice(),
                        history.unitCost(),
                        data.size(),
                        data.omitted,
                        Notice.messageOf(notices),
                        model,
                        notices));
    }
}
