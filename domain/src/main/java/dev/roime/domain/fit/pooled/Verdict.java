package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.DemandFit;
import dev.roime.domain.fit.DemandModel;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives a series' model its status and its notices. */
final class Verdict {
    /** Of an elasticity, the standard error that its group has when little but the published mean is behind it. */
    private static final double VAGUE = 0.75;

    private Verdict() {}

    static ItemFit withoutModel(Observations data) {
        if (data.history.discontinued()) {
            return finish(data, FitStatus.DISCONTINUED, Optional.empty(), List.of());
        }
        Notice reason = Notice.about(FitNotice.TOO_LITTLE_HISTORY, "units")
                .saying("Nothing was sold in any period that has a price and shows demand.");
        return finish(data, FitStatus.NO_FIT, Optional.empty(), List.of(reason));
    }

    static ItemFit tooShort(ItemHistory history, int periods) {
        Notice reason = Notice.about(FitNotice.TOO_LITTLE_HISTORY, "date")
                .figure("periods", periods)
                .saying(
                        "The whole history covers only {periods:period|periods}, which is too short. A pooled fit needs four, and at least two weeks.");
        return new ItemFit(
                history, DemandFit.of(history, FitStatus.NO_FIT, Optional.empty(), 0, Map.of(), List.of(reason)));
    }

    static ItemFit on(Observations data, PooledModel model) {
        if (!(model.currentDemand() > 0
                && Double.isFinite(model.demandSd() + model.priceElasticity().value()))) {
            return finish(data, FitStatus.NO_FIT, Optional.empty(), List.of(FitNotice.noSolution()));
        }
        List<Notice> notices = new ArrayList<>();
        boolean held = !model.priceMatters();
        if (held) {
            notices.add(Notice.about(FitNotice.PRICE_HELD, "price")
                    .figure("price", model.currentPrice())
                    .saying("It is not clear that a higher price sells less, so the price is held at {price:exact}."));
        } else if (model.sharedElasticityError() > VAGUE) {
            notices.add(
                    Notice.about(FitNotice.LOW_EVIDENCE, "price_elasticity")
                            .figure("evidence", model.evidence())
                            .saying(
                                    "The history says little about the effect of price, so the elasticity rests mostly on a published average."));
        }
        model.stockElasticity()
                .filter(beta -> beta.low() > 0)
                .ifPresent(beta -> notices.add(FitNotice.stockAssociation()));
        FitNotice.unnamedPeriod(data.history.cadence()).ifPresent(notices::add);
        return finish(data, held ? FitStatus.PRICE_HELD : FitStatus.OK, Optional.of(model), notices);
    }

    private static ItemFit finish(
            Observations data, FitStatus status, Optional<DemandModel> model, List<Notice> findings) {
        return new ItemFit(
                data.history, DemandFit.of(data.history, status, model, data.size(), data.omitted, findings));
    }
}
