package dev.roime.domain.fit;

import dev.roime.domain.dataset.Dataset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds fits against periods that they have not seen. Every method is judged on the same periods: those that show
 * demand, of the items that had sold before. Where a method has no fit, the item's mean stands in. Immutable.
 */
public final class Backtest {
    private final int[] times;
    private final Map<String, ItemHistory> whole;
    private final StockTiming stockTiming;

    /**
     * One held-out period of one item.
     *
     * @param low with {@code high}, the ends of the 80% interval
     */
    public record Comparison(String sku, int time, double units, double predicted, double low, double high) {}

    /**
     * How well some periods were predicted.
     *
     * @param error {@code Σ|units − predicted| / Σ units}
     * @param bias {@code Σ(predicted − units) / Σ units}
     * @param coverage the share of periods whose units lie within the interval
     */
    public record Score(double error, double bias, double coverage) {
        /** Takes comparisons in which something was sold. */
        public static Score of(List<Comparison> comparisons) {
            return Errors.of(comparisons).score();
        }
    }

    /** Of a fit, and of the items' means. */
    public record Scores(Score fit, Score mean) {}

    /** Some whole products: their fits to the earlier periods, and their histories with the held-out ones. */
    public record Trial(List<ItemFit> fits, List<ItemHistory> whole) {}

    private record Errors(double units, double missed, double over, double covered, long periods) {
        static Errors of(List<Comparison> comparisons) {
            double units = 0;
            double missed = 0;
            double over = 0;
            double covered = 0;
            for (Comparison each : comparisons) {
                units += each.units;
                missed += Math.abs(each.predicted - each.units);
                over += each.predicted - each.units;
                covered += each.low <= each.units && each.units <= each.high ? 1 : 0;
            }
            return new Errors(units, missed, over, covered, comparisons.size());
        }

        Errors plus(Errors other) {
            return new Errors(
                    units + other.units,
                    missed + other.missed,
                    over + other.over,
                    covered + other.covered,
                    periods + other.periods);
        }

        Score score() {
            return new Score(missed / units, over / units, covered / (double) periods);
        }
    }

    /**
     * Prepares a test.
     *
     * @param whole the histories with their held-out periods
     * @param from the time of the first of those
     */
    public Backtest(List<ItemHistory> whole, int from, StockTiming stockTiming) {
        this(whole, timesFrom(from, whole), stockTiming);
    }

    private Backtest(List<ItemHistory> whole, int[] times, StockTiming stockTiming) {
        this.whole = whole.stream().collect(Collectors.toUnmodifiableMap(ItemHistory::sku, Function.identity()));
        this.stockTiming = stockTiming;
        this.times = times;
    }

    /** Tests fits that are spread over a dataset. Empty if nothing was sold in the periods that are compared. */
    public static Optional<Scores> of(Dataset<Trial> trials, int from, StockTiming stockTiming) {
        int[] times = trials.reduce(
                trial -> timesFrom(from, trial.whole),
                (some, more) -> IntStream.concat(IntStream.of(some), IntStream.of(more))
                        .distinct()
                        .sorted()
                        .toArray());
        Dataset.Mapper<Trial, Backtest> test = trial -> new Backtest(trial.whole, times, stockTiming);
        Map<String, Rivalry> baselines =
                trials.reduce(trial -> test.apply(trial).baselines(trial.fits), Backtest::merge);
        Map<String, Rivalry> groups = trials.reduce(
                trial -> test.apply(trial).byGroup(test.apply(trial).claims(trial.fits, baselines)), Backtest::merge);
        List<Errors> errors = trials.reduce(
                trial -> test.apply(trial).errors(trial.fits, baselines, groups),
                (some, more) ->
                        List.of(some.get(0).plus(more.get(0)), some.get(1).plus(more.get(1))));
        return errors.get(0).units > 0
                ? Optional.of(new Scores(errors.get(0).score(), errors.get(1).score()))
                : Optional.empty();
    }

    /** Predicts with fits to the earlier periods. The rivals' prices of each period count too. */
    public List<Comparison> compare(List<ItemFit> fits) {
        Map<List<String>, Rivalry> products = claims(fits, baselines(fits));
        return compare(fits, products, byGroup(products));
    }

    /** Those of the fits, and then those of the means. */
    private List<Errors> errors(List<ItemFit> fits, Map<String, Rivalry> baselines, Map<String, Rivalry> groups) {
        return List.of(
                Errors.of(compare(fits, claims(fits, baselines), groups)),
                Errors.of(fits.stream()
                        .flatMap(fit -> compareMean(fit.history()).stream())
                        .toList()));
    }

    private static int[] timesFrom(int from, List<ItemHistory> histories) {
        return histories.stream()
                .map(ItemHistory::series)
                .flatMapToInt(series -> IntStream.range(0, series.size()).map(series::time))
                .filter(time -> time >= from)
                .distinct()
                .sorted()
                .toArray();
    }

    private List<ItemFit> tested(List<ItemFit> fits) {
        return fits.stream()
                .filter(fit -> whole.containsKey(fit.history().sku()))
                .toList();
    }

    private Map<List<String>, Rivalry> prices(List<ItemFit> fits) {
        Map<List<String>, Rivalry> products = new HashMap<>();
        tested(fits)
                .forEach(fit ->
                        addPrices(fit, products.computeIfAbsent(product(fit), key -> new Rivalry(times.length))));
        return products;
    }

    private Map<String, Rivalry> baselines(List<ItemFit> fits) {
        return byGroup(prices(fits));
    }

    private Map<List<String>, Rivalry> claims(List<ItemFit> fits, Map<String, Rivalry> baselines) {
        Map<List<String>, Rivalry> products = prices(fits);
        products.forEach(
                (key, product) -> product.claimFrom(Objects.requireNonNull(baselines.get(key.get(0))), product));
        return products;
    }

    private static Map<String, Rivalry> merge(Map<String, Rivalry> groups, Map<String, Rivalry> more) {
        more.forEach((group, sums) -> groups.merge(group, sums, Rivalry::add));
        return groups;
    }

    private List<Comparison> compare(
            List<ItemFit> fits, Map<List<String>, Rivalry> products, Map<String, Rivalry> groups) {
        List<Comparison> comparisons = new ArrayList<>();
        for (ItemFit fit : tested(fits)) {
            if (fit.fit().model().isEmpty()) {
                comparisons.addAll(compareMean(fit.history()));
                continue;
            }
            DemandModel model = fit.fit().model().get();
            double diversion = model.diversion().map(Coefficient::value).orElse(0.0);
            Rivalry group = Objects.requireNonNull(groups.get(fit.history().group()));
            Rivalry product = Objects.requireNonNull(products.get(product(fit)));
            comparisons.addAll(compare(
                    fit.history(),
                    (series, row) -> model.predict(series, row)
                            .times(Math.exp(-diversion * group.pressureOn(product, period(series, row))))));
        }
        return comparisons;
    }

    /** Predicts the mean of the earlier periods, or nothing for an item that had stopped selling. */
    public List<Comparison> compareMean(ItemHistory earlier) {
        Sample sample = new Sample(earlier, stockTiming);
        double[] units = sample.units();
        double rate = earlier.discontinued() || units.length == 0
                ? 0
                : Arrays.stream(units).sum() / Arrays.stream(sample.exposures()).sum();
        double variance = Arrays.stream(units)
                .map(sold -> (sold - rate) * (sold - rate))
                .average()
                .orElse(0);
        return compare(earlier, (series, row) -> new Prediction(rate, variance, rate).times(series.exposure(row)));
    }

    private interface Predictor {
        Prediction predict(SalesSeries series, int row);
    }

    private List<Comparison> compare(ItemHistory earlier, Predictor predictor) {
        ItemHistory history = whole.get(earlier.sku());
        if (history == null || new Sample(earlier, stockTiming).size() == 0) {
            return List.of();
        }
        SalesSeries series = history.series();
        boolean counted = earlier.sellsWholeUnits();
        return new Sample(history, stockTiming)
                .rows()
                .filter(row -> period(series, row) >= 0)
                .mapToObj(row -> {
                    Prediction prediction = predictor.predict(series, row);
                    // A count takes the whole chance of the values that round to it.
                    double low = counted ? Math.rint(prediction.low()) : prediction.low();
                    double high = counted ? Math.rint(prediction.high()) : prediction.high();
                    double units = prediction.units();
                    return new Comparison(
                            history.sku(),
                            series.time(row),
                            series.units(row),
                            units,
                            Math.min(low, units),
                            Math.max(high, units));
                })
                .toList();
    }

    private void addPrices(ItemFit fit, Rivalry product) {
        SalesSeries series =
                Objects.requireNonNull(whole.get(fit.history().sku())).series();
        fit.fit().model().filter(model -> model.diversion().isPresent()).ifPresent(model -> {
            for (int row = 0; row < series.size(); row++) {
                if (period(series, row) >= 0 && series.price(row) > 0 && series.exposure(row) > 0) {
                    Prediction prediction = model.predict(series, row);
                    product.add(period(series, row), prediction.baseline(), prediction.lift());
                }
            }
        });
    }

    private Map<String, Rivalry> byGroup(Map<List<String>, Rivalry> products) {
        Map<String, Rivalry> groups = new HashMap<>();
        products.forEach((key, product) -> groups.computeIfAbsent(key.get(0), group -> new Rivalry(times.length))
                .add(product));
        return groups;
    }

    /** Below 0 for a row that is not held out. */
    private int period(SalesSeries series, int row) {
        return Arrays.binarySearch(times, series.time(row));
    }

    private static List<String> product(ItemFit fit) {
        return List.of(fit.history().group(), fit.history().product());
    }
}
