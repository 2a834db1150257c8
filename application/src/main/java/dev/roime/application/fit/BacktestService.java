package dev.roime.application.fit;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.sales.ChainHistory;
import dev.roime.application.sales.ChainSales;
import dev.roime.application.sales.JoinedItem;
import dev.roime.application.sales.ShopHistory;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.fit.Backtest;
import dev.roime.domain.fit.FitMethod;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Cuts the sales before they are cleaned, so that nothing of the held-out periods reaches a fit. */
public final class BacktestService implements BacktestDemand {
    private static final int FEWEST_FITTED_PERIODS = 4;

    private final FitService fitter;

    @Inject
    public BacktestService() {
        this(new FitService());
    }

    /** Fits with a service of your own, such as one that works on your executor. */
    public BacktestService(FitService fitter) {
        this.fitter = Objects.requireNonNull(fitter, "fitter");
    }

    @Override
    public BacktestAnswer backtest(ShopSales sales, FitRequest request, OptionalInt holdout, Progress progress) {
        List<FitMethod> others = List.of(FitRequest.POOLED.method(), FitRequest.SEPARATE.method());
        return run(sales, sales.clean(), request, holdout, others, progress);
    }

    /**
     * The verdict on the request's method alone, which costs one fit. Empty if the history is too short for a test.
     *
     * @param whole the same sales, cleaned
     */
    public Optional<Notice> verdict(ShopSales sales, ShopHistory whole, FitRequest request, int holdout) {
        return unlessRefused(
                () -> Optional.of(run(sales, whole, request, OptionalInt.of(holdout), List.of(), Progress.NONE)
                        .verdict()));
    }

    /** The same for a chain. */
    public Optional<Notice> verdict(ChainSales sales, FitRequest request, int holdout) {
        return unlessRefused(() -> {
            int[] times = sales.times();
            int from = times[times.length - checked(holdout, times.length)];
            ChainSales tested = sales.soldBefore(from);
            ChainHistory earlier = tested.before(from).clean();
            Lookout lookout =
                    earlier.products().reduce(stores -> Lookout.of(histories(stores), times, holdout), Lookout::plus);
            Dataset<Backtest.Trial> trials = fitter.fit(earlier, lookout.reaching(request), (item, fit) -> fit)
                    .rows()
                    .zip(
                            tested.clean().products(),
                            (fits, stores) -> new Backtest.Trial(Placed.values(fits), histories(stores)));
            return Backtest.of(
                            trials,
                            from,
                            lookout.stockTiming(request, earlier.schema().stockTiming()))
                    .map(scores -> BacktestVerdict.of(scores.fit(), scores.mean(), holdout));
        });
    }

    private static List<ItemHistory> histories(List<Placed<JoinedItem>> items) {
        return items.stream().map(item -> item.value().history()).toList();
    }

    private static Optional<Notice> unlessRefused(Supplier<Optional<Notice>> test) {
        try {
            return test.get();
        } catch (RoimeException refused) {
            if (refused.kind() != RoimeException.Kind.INVALID_INPUT) {
                throw refused;
            }
            return Optional.empty();
        }
    }

    private BacktestAnswer run(
            ShopSales sales,
            ShopHistory whole,
            FitRequest request,
            OptionalInt holdout,
            List<FitMethod> others,
            Progress progress) {
        if (whole.timeline() == Timeline.NONE) {
            throw FitService.needsDates("A backtest");
        }
        int[] times = sales.times();
        int held = checked(holdout.orElse(Math.max(1, (int) Math.round(times.length / 4.0))), times.length);
        int from = times[times.length - held];
        ShopHistory earlier = sales.before(from).clean();
        Lookout lookout = Lookout.of(earlier.items(), times, held);
        FitRequest reaching = lookout.reaching(request);
        Backtest test = new Backtest(whole.items(), from, lookout.stockTiming(request, earlier.stockTiming()));

        List<Backtest.Comparison> rows =
                test.compare(fitter.fit(earlier, reaching, progress).items());
        if (rows.stream().noneMatch(row -> row.units() > 0)) {
            throw RoimeException.invalidInput(
                    Notice.about(FitNotice.OPTION_UNMET, "holdout")
                            .saying(
                                    "No item sold both before and in the periods that are held out, so there is nothing to test."));
        }
        Backtest.Score own = Backtest.Score.of(rows);
        Map<String, Backtest.Score> scores =
                new LinkedHashMap<>(Map.of(request.method().key(), own));
        for (FitMethod other : others) {
            scores.computeIfAbsent(
                    other.key(),
                    key -> Backtest.Score.of(test.compare(fitter.fit(earlier, reaching.withMethod(other), progress)
                            .items())));
        }
        Backtest.Score mean = Backtest.Score.of(earlier.items().stream()
                .flatMap(item -> test.compareMean(item).stream())
                .toList());
        scores.put(BacktestAnswer.MEAN, mean);

        List<Notice> notices = new ArrayList<>(whole.notices());
        notices.add(
                Notice.about(FitNotice.BACKTEST_SCOPE, "holdout")
                        .figure("fitted", times.length - held)
                        .figure("holdout", held)
                        .figure("items", (double) rows.stream()
                                .map(Backtest.Comparison::sku)
                                .distinct()
                                .count())
                        .saying(
                                "Fitted on the first {fitted:period|periods}, and tested on the last {holdout:exact} for {items:item|items}."));
        notices.add(BacktestVerdict.of(own, mean, held));
        return BacktestAnswer.of(rows, whole.timeline() == Timeline.DATES, scores, notices);
    }

    private static int checked(int holdout, int periods) {
        int most = periods - FEWEST_FITTED_PERIODS;
        if (holdout < 1 || holdout > most) {
            throw RoimeException.invalidInput(
                    Notice.about(FitNotice.OPTION_UNMET, "holdout")
                            .figure("holdout", holdout)
                            .figure("periods", periods)
                            .figure("most", most)
                            .saying(
                                    most < 1
                                            ? "The history has only {periods:period|periods}, too few for a backtest."
                                            : "holdout is {holdout:exact}, but must be from 1 to {most:exact}, since the history has {periods:period|periods}."));
        }
        return holdout;
    }

    /**
     * What the earlier histories say of how to test them.
     *
     * @param ahead the periods to forecast
     * @param stocked the items whose stock is known
     * @param closing those of them whose stock looks counted at a period's end
     */
    private record Lookout(long ahead, long stocked, long closing) {
        static Lookout of(List<ItemHistory> earlier, int[] times, int held) {
            List<ItemHistory> stocked = earlier.stream()
                    .filter(item -> item.highestStock().isPresent())
                    .toList();
            // Closed days count too, or the forecast would end early.
            long ahead = earlier.stream()
                    .mapToLong(item ->
                            item.cadence().periodsBetween(times[times.length - held - 1], times[times.length - 1]))
                    .max()
                    .orElseThrow();
            return new Lookout(
                    ahead,
                    stocked.size(),
                    stocked.stream().filter(ItemHistory::stockLooksClosing).count());
        }

        Lookout plus(Lookout other) {
            return new Lookout(Math.max(ahead, other.ahead), stocked + other.stocked, closing + other.closing);
        }

        FitRequest reaching(FitRequest request) {
            return request.withHorizon(new FitRequest.Horizon((double) Math.max(1, ahead), Optional.empty()));
        }

        /** It decides which periods ran out of stock, and so are not scored. */
        StockTiming stockTiming(FitRequest request, Optional<StockTiming> recorded) {
            return request.options()
                    .stockTiming()
                    .or(() -> recorded)
                    .orElse(2 * closing > stocked ? StockTiming.CLOSING : StockTiming.OPENING);
        }
    }
}
