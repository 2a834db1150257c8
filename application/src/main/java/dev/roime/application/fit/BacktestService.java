package dev.roime.application.fit;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.sales.ShopHistory;
import dev.roime.application.sales.ShopSales;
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
        try {
            return Optional.of(run(sales, whole, request, OptionalInt.of(holdout), List.of(), Progress.NONE)
                    .verdict());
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
        // Closed days count too, or the forecast would end early.
        long ahead = earlier.items().stream()
                .mapToLong(
                        item -> item.cadence().periodsBetween(times[times.length - held - 1], times[times.length - 1]))
                .max()
                .orElseThrow();
        FitRequest reaching =
                request.withHorizon(new FitRequest.Horizon((double) Math.max(1, ahead), Optional.empty()));
        Backtest test = new Backtest(whole.items(), from, stockTiming(request, earlier));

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
        return new BacktestAnswer(rows, whole.timeline() == Timeline.DATES, scores, notices);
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

    /** It decides which periods ran out of stock, and so are not scored. */
    private static StockTiming stockTiming(FitRequest request, ShopHistory earlier) {
        return request.options().stockTiming().or(earlier::stockTiming).orElseGet(() -> {
            List<ItemHistory> stocked = earlier.items().stream()
                    .filter(item -> item.highestStock().isPresent())
                    .toList();
            return 2 * stocked.stream().filter(ItemHistory::stockLooksClosing).count() > stocked.size()
                    ? StockTiming.CLOSING
                    : StockTiming.OPENING;
        });
    }
}
