package dev.roime.domain.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
            return new Score(missed / units, over / units, covered / comparisons.size());
        }
    }

    /**
     * Prepares a test.
     *
     * @param whole the histories with their held-out periods
     * @param from the time of the first of those
     */
    public Backtest(List<ItemHistory> whole, int from, StockTiming stockTiming) {
        this.whole = whole.stream().collect(Collectors.toUnmodifiableMap(ItemHistory::sku, Function.identity()));
        this.stockTiming = stockTiming;
        times = whole.stream()
                .map(ItemHistory::series)
                .flatMapToInt(series -> IntStream.range(0, series.size()).map(series::time))
                .filter(time -> time >= from)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Predicts with fits to the earlier periods. The rivals' prices of each period count too. */
    public List<Comparison> compare(List<ItemFit> fits) {
        List<ItemFit> tested = fits.stream()
                .filter(fit -> whole.containsKey(fit.history().sku()))
                .toList();
        Map<List<String>, Rivalry> products = new HashMap<>();
        tested.forEach(fit -> addPrices(fit, products.computeIfAbsent(product(fit), key -> new Rivalry(times.length))));
        Map<String, Rivalry> baselines = byGroup(products);
        products.forEach(
                (key, product) -> product.claimFrom(Objects.requireNonNull(baselines.get(key.get(0))), product));
        Map<String, Rivalry> groups = byGroup(products);

        List<Comparison> comparisons = new ArrayList<>();
        for (ItemFit fit : tested) {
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
