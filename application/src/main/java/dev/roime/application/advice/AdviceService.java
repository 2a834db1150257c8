package dev.roime.application.advice;

import dev.roime.application.Progress;
import dev.roime.application.Workers;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.fit.BacktestService;
import dev.roime.application.fit.FitService;
import dev.roime.application.fit.FittedShop;
import dev.roime.application.sales.ShopHistory;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.advice.PriceCurve;
import dev.roime.domain.advice.PriceEndings;
import dev.roime.domain.advice.PricePoint;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** Advises in this process. */
public final class AdviceService implements AdviseShop {
    /** The fit is tested on as long a time as it usually looks ahead, if the history can spare that. */
    private static final double TESTED_DAYS = 56;

    private static final double MOST_TESTED_SHARE = 0.25;

    private final Executor executor;
    private final FitService fitter;

    /** Works on every core. */
    @Inject
    public AdviceService() {
        this(Workers.shared());
    }

    /** Works on your own threads. */
    public AdviceService(Executor executor) {
        this.executor = executor;
        fitter = new FitService(executor);
    }

    @Override
    public Advice advise(ShopSales sales, AdviceOptions options, Progress progress) {
        ShopHistory history = sales.clean();
        NeededCosts.check(history, options);
        FittedShop fit = fitter.fit(history, options.fit(), progress);
        List<ItemFit> fits = fit.items();
        Optional<Notice> accuracy =
                new BacktestService(fitter).verdict(sales, history, options.fit(), holdout(sales, history));

        PriceEndings endings = PriceEndings.of(history.items().stream()
                .flatMap(item -> item.currentPrice().stream().boxed())
                .toList());
        Set<Assumption> assumed = EnumSet.noneOf(Assumption.class);
        List<PreparedItem> items = new ArrayList<>();
        for (ItemFit fitted : fits) {
            Assumptions assumptions = new Assumptions(history.describe(fitted.history()), fitted, options, endings);
            items.add(assumptions.prepared(history.stockOnHand(fitted.history())));
            assumed.addAll(assumptions.made());
        }
        AdvicePlan plan = new AdvicePlan(items, options, executor);
        List<Notice> earlier = Stream.concat(history.notices().stream(), fit.notices().stream())
                .toList();
        return Advice.of(
                        plan.rows(),
                        plan.summary(accuracy)
                                .settings(Settings.of(options, assumed))
                                .notices(SummaryNotices.of(accuracy, earlier, plan.rows()))
                                .build())
                .withHistories(
                        options.wantsHistories()
                                ? fits.stream().map(FittedHistory::of).toList()
                                : List.of());
    }

    @Override
    public Advice revise(Advice edited, AdviceOptions options) {
        AdvicePlan plan =
                new AdvicePlan(edited.items().stream().map(PreparedItem::of).toList(), options, executor);
        AdviceSummary before = edited.summary();
        return Advice.of(
                plan.rows(),
                plan.summary(before.accuracy())
                        .settings(Settings.revised(before.settings(), options))
                        .notices(SummaryNotices.of(
                                before.accuracy(), SummaryNotices.onTheFiles(before.notices()), plan.rows()))
                        .build());
    }

    @Override
    public List<PricePoint> priceCurve(AdvisedItem item) {
        PreparedItem prepared = PreparedItem.of(item);
        Optional<Evaluation> advised = item.result().outcome().evaluation();
        return advised.isPresent() && prepared.hasDemand() && prepared.entry() instanceof CatalogEntry.Valid valid
                ? PriceCurve.of(
                        prepared.prospect(valid),
                        advised.get().policy().price(),
                        item.figure(AdviceFigure.RIVAL_CHARGE).orElse(0))
                : List.of();
    }

    private static int holdout(ShopSales sales, ShopHistory history) {
        double periods = TESTED_DAYS / Assumptions.periodInDays(history.items().get(0));
        return (int) Math.max(1, Math.round(Math.min(periods, MOST_TESTED_SHARE * sales.times().length)));
    }
}
