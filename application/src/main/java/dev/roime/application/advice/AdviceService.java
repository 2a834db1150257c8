package dev.roime.application.advice;

import dev.roime.application.ChainAnswer;
import dev.roime.application.Progress;
import dev.roime.application.Workers;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.fit.BacktestService;
import dev.roime.application.fit.FitService;
import dev.roime.application.fit.FittedShop;
import dev.roime.application.plan.Listings;
import dev.roime.application.sales.ChainHistory;
import dev.roime.application.sales.ChainSales;
import dev.roime.application.sales.ShopHistory;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.advice.PriceCurve;
import dev.roime.domain.advice.PriceEndings;
import dev.roime.domain.advice.PricePoint;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
        Assortment assortment =
                Assortment.of(history.items().stream().map(history::describe).toList());
        NeededCosts.check(assortment.fields(), options, history.notices());
        FittedShop fit = fitter.fit(history, options.fit(), progress);
        List<ItemFit> fits = fit.items();
        Optional<Notice> accuracy = new BacktestService(fitter)
                .verdict(
                        sales,
                        history,
                        options.fit(),
                        holdout(sales.times(), history.items().get(0)));

        PriceEndings endings = PriceEndings.of(assortment.prices());
        List<Completed> items = fits.stream()
                .map(each -> Completed.of(
                        history.describe(each.history()), history.stockOnHand(each.history()), each, options, endings))
                .toList();
        AdvicePlan plan = plan(items.stream().map(Completed::item).toList(), options);
        return advice(
                        plan,
                        plan.summary(accuracy, joined(history.notices(), fit.notices()))
                                .settings(Settings.of(options, Completed.assumptions(items))))
                .withHistories(
                        options.wantsHistories()
                                ? fits.stream().map(FittedHistory::of).toList()
                                : List.of());
    }

    /** The same for a chain. The items of one category in one store are advised on together. */
    public ChainAnswer<AdvisedItem, AdviceSummary> advise(ChainSales sales, AdviceOptions options) {
        ChainHistory history = sales.clean();
        Assortment assortment = history.products()
                .reduce(
                        stores -> Assortment.of(stores.stream()
                                .map(item -> item.value().description())
                                .toList()),
                        Assortment::merge);
        NeededCosts.check(assortment.fields(), options, history.notices());
        PriceEndings endings = PriceEndings.of(assortment.prices());
        ChainAnswer<Completed, List<Notice>> fit = fitter.fit(
                history,
                options.fit(),
                (item, fitted) -> Completed.of(item.description(), item.stockOnHand(), fitted, options, endings));
        Set<Assumption> assumed = fit.rows()
                .reduce(items -> Completed.assumptions(Placed.values(items)), (some, more) -> {
                    some.addAll(more);
                    return some;
                });
        Optional<Notice> accuracy =
                new BacktestService(fitter).verdict(sales, options.fit(), holdout(sales.times(), history.first()));
        AdvicePlan plan = new AdvicePlan(
                fit.rows()
                        .regroup(
                                items -> items.stream()
                                        .map(each -> each.with(each.value().item))
                                        .toList(),
                                each -> Listings.group(each.value().item())),
                options);
        AdviceSummary summary = plan.summary(accuracy, joined(history.notices(), fit.summary()))
                .settings(Settings.of(options, assumed))
                .build();
        return new ChainAnswer<>(plan.rows(), summary);
    }

    @Override
    public Advice revise(Advice edited, AdviceOptions options) {
        AdvicePlan plan = plan(edited.items().stream().map(PreparedItem::of).toList(), options);
        AdviceSummary before = edited.summary();
        return advice(
                plan,
                plan.summary(before.accuracy(), SummaryNotices.onTheFiles(before.notices()))
                        .settings(Settings.revised(before.settings(), options)));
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

    private AdvicePlan plan(List<PreparedItem> items, AdviceOptions options) {
        return new AdvicePlan(Dataset.of(List.of(Placed.inOrder(items)), executor), options);
    }

    private static Advice advice(AdvicePlan inOnePart, AdviceSummary.Builder summary) {
        return Advice.of(Placed.values(inOnePart.rows().toList().get(0)), summary.build());
    }

    private static List<Notice> joined(List<Notice> first, List<Notice> then) {
        return Stream.concat(first.stream(), then.stream()).toList();
    }

    private static int holdout(int[] times, ItemHistory first) {
        double periods = TESTED_DAYS / Assumptions.periodInDays(first);
        return (int) Math.max(1, Math.round(Math.min(periods, MOST_TESTED_SHARE * times.length)));
    }

    /** The fields that some item has, and today's prices. */
    private record Assortment(Set<ItemField> fields, Set<Double> prices) {
        static Assortment of(List<ItemDescription> items) {
            Set<ItemField> fields = EnumSet.noneOf(ItemField.class);
            items.forEach(item -> fields.addAll(item.fields()));
            return new Assortment(
                    fields,
                    PriceEndings.distinct(items.stream()
                            .flatMap(item -> item.number(ItemField.CURRENT_PRICE).stream()
                                    .boxed())
                            .toList()));
        }

        Assortment merge(Assortment other) {
            fields.addAll(other.fields);
            prices.addAll(other.prices);
            return this;
        }
    }

    /** An item with what was assumed to complete it. */
    private record Completed(PreparedItem item, Set<Assumption> assumed) {
        static Completed of(
                ItemDescription known,
                OptionalDouble stockOnHand,
                ItemFit fit,
                AdviceOptions options,
                PriceEndings endings) {
            Assumptions assumptions = new Assumptions(known, fit, options, endings);
            return new Completed(assumptions.prepared(stockOnHand), assumptions.made());
        }

        static Set<Assumption> assumptions(List<Completed> items) {
            Set<Assumption> all = EnumSet.noneOf(Assumption.class);
            items.forEach(each -> all.addAll(each.assumed));
            return all;
        }
    }
}
