package dev.roime.application.fit;

import dev.roime.application.ChainAnswer;
import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.Workers;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.sales.ChainHistory;
import dev.roime.application.sales.ChainSales;
import dev.roime.application.sales.JoinedItem;
import dev.roime.application.sales.ShopHistory;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.fit.FitMethod;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.fit.FitSettings;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.ShopFit;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits a shop's items in memory, by any method. */
public final class FitService implements FitDemand {
    private final Executor executor;

    @Inject
    public FitService() {
        this(Workers.shared());
    }

    /** Works on an executor that the caller owns. */
    public FitService(Executor executor) {
        this.executor = Objects.requireNonNull(executor, "executor");
    }

    @Override
    public FitAnswer fit(SalesHistory history, FitOptions options) {
        List<ItemHistory> items = history.items().entrySet().stream()
                .map(item -> ItemHistory.builder(item.getKey(), item.getValue()).build())
                .toList();
        FitRequest request = FitRequest.SEPARATE.withOptions(options);
        FittedShop shop = fit(items, history.stockTiming(), request, Progress.NONE);
        return FitAnswer.of(
                shop.items().stream()
                        .map(fit -> FittedItem.of(describe(fit.history()), fit, request.method()))
                        .toList(),
                shop.notices());
    }

    @Override
    public FitAnswer fit(ShopSales sales, FitRequest request, Progress progress) {
        ShopHistory history = sales.clean();
        FittedShop shop = fit(history, request, progress);
        List<Notice> notices = new ArrayList<>(history.notices());
        notices.addAll(shop.notices());
        return FitAnswer.of(
                shop.items().stream()
                        .map(fit -> FittedItem.of(history.describe(fit.history()), fit, request.method()))
                        .toList(),
                notices);
    }

    /**
     * Fits a history that is clean already, and keeps the models.
     *
     * @throws RoimeException if the request asks for what the history does not have
     */
    public FittedShop fit(ShopHistory history, FitRequest request, Progress progress) {
        return fit(history.items(), history.stockTiming(), request, progress);
    }

    /** The rows for a chain, with the notices on the whole. */
    public ChainAnswer<FittedItem, List<Notice>> fit(ChainSales sales, FitRequest request) {
        ChainHistory history = sales.clean();
        FitMethod method = request.method();
        ChainAnswer<FittedItem, List<Notice>> fitted =
                fit(history, request, (item, fit) -> FittedItem.of(item.description(), fit, method));
        return new ChainAnswer<>(
                fitted.rows(),
                Stream.concat(history.notices().stream(), fitted.summary().stream())
                        .toList());
    }

    /** Fits a chain's history that is clean already, and makes a row of each item and its fit. */
    public <R> ChainAnswer<R, List<Notice>> fit(
            ChainHistory history, FitRequest request, Dataset.Combiner<JoinedItem, ItemFit, R> row) {
        FitSettings settings = settings(request, history.schema().stockTiming(), history.first());
        ShopFit fitted = request.method()
                .fit(
                        history.products()
                                .map(stores -> stores.stream()
                                        .map(item -> item.value().history())
                                        .toList()),
                        settings);
        FitSummary summary = fitted.products().reduce(FitSummary::new, FitSummary::merge);
        return new ChainAnswer<>(
                fitted.products()
                        .zip(
                                history.products(),
                                (fits, stores) -> IntStream.range(0, fits.size())
                                        .mapToObj(i -> stores.get(i)
                                                .with(row.apply(stores.get(i).value(), fits.get(i))))
                                        .toList()),
                summary.notices(fitted.notices(), request.isSeparate(), settings));
    }

    /**
     * What a request means for a history.
     *
     * @param recorded when stock was counted, if the source says so
     * @param sample any item of the history, for its timeline and its period
     * @throws RoimeException if the request asks for what the history does not have
     */
    private static FitSettings settings(FitRequest request, Optional<StockTiming> recorded, ItemHistory sample) {
        FitOptions options = request.options();
        Optional<StockTiming> timing = options.stockTiming().or(() -> recorded);
        if (recorded.isPresent() && !recorded.equals(timing)) {
            throw RoimeException.invalidInput(
                    Notice.about(FitNotice.OPTION_UNMET, "stock_is")
                            .text("asked", timing.orElseThrow().key())
                            .text("recorded", recorded.get().key())
                            .saying(
                                    "stock_is is {asked}, but the heading of the stock column says {recorded}. Leave the option out, or rename the column."));
        }
        if (sample.series().timeline() == Timeline.NONE
                && (options.trend() || timing.equals(Optional.of(StockTiming.CLOSING)))) {
            throw needsDates(options.trend() ? "A trend" : "Closing stock");
        }
        FitSettings settings = FitSettings.STANDARD.withTrend(options.trend());
        FitSettings timed = timing.map(settings::withStockTiming).orElse(settings);
        return request.horizon()
                .map(horizon -> horizon.unit().isPresent()
                        ? timed.withHorizonDays(
                                horizon.length() * horizon.unit().get().in(Period.DAY))
                        : timed.withHorizonPeriods(horizon.length()))
                .orElse(timed);
    }

    static RoimeException needsDates(String subject) {
        return RoimeException.invalidInput(Notice.about(FitNotice.OPTION_UNMET, "date")
                .text("subject", subject)
                .remedy("column", "THEIRS=date")
                .saying("{subject} needs dates, but the history has none. Name their column."));
    }

    private FittedShop fit(
            List<ItemHistory> items, Optional<StockTiming> recorded, FitRequest request, Progress progress) {
        FitSettings settings = settings(request, recorded, items.get(0))
                .withProgress(done -> progress.finished(Math.round(done * items.size())));
        // In order of name, so that the order of the rows cannot change even the rounding.
        Map<String, List<ItemHistory>> products = items.stream()
                .sorted(Comparator.comparing(ItemHistory::sku))
                .collect(Collectors.groupingBy(ItemHistory::product, TreeMap::new, Collectors.toList()));
        ShopFit fitted = request.method().fit(Dataset.of(List.copyOf(products.values()), executor), settings);
        Map<String, ItemFit> bySku = new HashMap<>();
        fitted.products()
                .toList()
                .forEach(stores -> stores.forEach(fit -> bySku.put(fit.history().sku(), fit)));
        List<ItemFit> fits = items.stream()
                .map(item -> Objects.requireNonNull(bySku.get(item.sku()), item.sku()))
                .toList();
        return FittedShop.of(fits, new FitSummary(fits).notices(fitted.notices(), request.isSeparate(), settings));
    }

    private static ItemDescription describe(ItemHistory history) {
        ItemDescription.Builder item = ItemDescription.builder().set(ItemField.SKU, history.sku());
        history.cadence().period().ifPresent(period -> item.set(ItemField.PERIOD, period.key()));
        history.unitCost().ifPresent(cost -> item.set(ItemField.UNIT_COST, cost));
        history.currentPrice().ifPresent(price -> item.set(ItemField.CURRENT_PRICE, price));
        return item.build();
    }
}
