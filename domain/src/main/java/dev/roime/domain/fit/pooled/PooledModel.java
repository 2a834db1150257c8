package dev.roime.domain.fit.pooled;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.fit.Coefficient;
import dev.roime.domain.fit.DemandModel;
import dev.roime.domain.fit.Estimate;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.Prediction;
import dev.roime.domain.fit.Rivalry;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.internal.gaussian.Symmetric;
import dev.roime.domain.item.PriceRange;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One series' part of a pooled fit. */
final class PooledModel implements DemandModel, Serializable {
    private static final long serialVersionUID = 1;

    /** As β nears 1, the best stock grows without bound. */
    private static final double HIGHEST_STOCK_ELASTICITY = 0.9;

    /** The normal score below which two thirds lie. */
    private static final double TWO_TO_ONE = 0.43;

    private final SeriesState series;
    private final Regressors regressors;
    private final Noise noise;
    private final double openShare;
    private final double usualStock;
    private final boolean stockVaries;
    private final Effects effects;
    private final Forecast forecast;
    private final Coefficient priceElasticity;
    private final PriceRange pricesSeen;

    PooledModel(SeriesState series, Effects effects, Forecast forecast) {
        this.series = series;
        this.effects = effects;
        this.forecast = forecast;
        Observations data = series.data;
        regressors = data.regressors;
        noise = series.noise;
        openShare = data.history.openShare();
        usualStock = data.usualStock;
        stockVaries = IntStream.range(0, data.size())
                .anyMatch(i -> data.value(Layout.STOCK, i) != data.value(Layout.STOCK, 0));
        priceElasticity = effects.truncated(Layout.PRICE, STEEPEST_ELASTICITY, 0);
        DoubleSummaryStatistics prices = Arrays.stream(data.rows)
                .mapToDouble(data.history.series()::price)
                .summaryStatistics();
        pricesSeen = new PriceRange(prices.getMin(), prices.getMax());
    }

    @Override
    public Estimate estimate() {
        Demand shape = Demand.exponential(
                1,
                -priceElasticity.value() / currentPrice(),
                stockElasticity().map(Coefficient::value).orElse(0.0));
        return new Estimate(
                shape.through(currentPrice(), referenceStock().orElse(1), currentDemand()),
                OptionalDouble.of(priceElasticity.standardError() / currentPrice()),
                stockElasticity().stream()
                        .mapToDouble(Coefficient::standardError)
                        .findFirst(),
                demandSd(),
                pricesSeen);
    }

    @Override
    public double currentPrice() {
        return regressors.currentPrice;
    }

    @Override
    public double currentDemand() {
        return openShare * forecast.mean();
    }

    @Override
    public double demandError() {
        return Math.sqrt(Math.max(0, forecast.varianceOfMean()));
    }

    @Override
    public Coefficient priceElasticity() {
        return priceElasticity;
    }

    @Override
    public double sharedElasticityError() {
        double share = Math.sqrt(Math.max(0, effects.sharedPriceVariance())) / effects.error(Layout.PRICE);
        return Math.min(1, share) * priceElasticity.standardError();
    }

    @Override
    public double evidence() {
        return Math.max(0, Math.min(1, effects.evidence()));
    }

    @Override
    public Optional<Coefficient> stockElasticity() {
        return stockVaries ? Optional.of(effects.clamped(Layout.STOCK, 0, HIGHEST_STOCK_ELASTICITY)) : Optional.empty();
    }

    @Override
    public OptionalDouble referenceStock() {
        return Double.isNaN(usualStock) ? OptionalDouble.empty() : OptionalDouble.of(usualStock);
    }

    @Override
    public Optional<Coefficient> promotionEffect() {
        return Optional.of(Coefficient.normal(effects.means()[Layout.PROMOTION], effects.error(Layout.PROMOTION)));
    }

    @Override
    public Map<String, Coefficient> controlEffects() {
        Layout layout = regressors.layout;
        Map<String, Coefficient> byName = new LinkedHashMap<>();
        for (int control = 0; control < layout.controls.size(); control++) {
            int effect = Layout.FIRST_CONTROL + control;
            double range = layout.controls.get(control).range();
            byName.put(
                    layout.controls.get(control).name(),
                    Coefficient.normal(effects.means()[effect] / range, effects.error(effect) / range));
        }
        return Collections.unmodifiableMap(byName);
    }

    @Override
    public Optional<Coefficient> diversion() {
        return Optional.of(effects.clamped(Layout.DIVERSION, 0, Rivalry.possible(1)));
    }

    @Override
    public Prediction predict(SalesSeries periods, int row) {
        int age = regressors.layout.grid.age(periods.time(row));
        double[] values = regressors.of(periods, row);
        double[] means = effects.means().clone();
        means[Layout.PRICE] = priceElasticity.value();
        double units = periods.exposure(row) * Math.exp(forecast.logSalesAt(age) + Symmetric.dot(means, values));
        double logLift = IntStream.range(0, values.length)
                .filter(regressors.layout::divertsSales)
                .mapToDouble(effect -> means[effect] * values[effect])
                .sum();
        double logVariance = forecast.varianceAt(age) + effects.variance(values);
        return new Prediction(units, noise.variance(units) + units * units * logVariance, units / Math.exp(logLift));
    }

    @Override
    public double[] fittedUnits(ItemHistory history) {
        double[] units = new double[history.series().size()];
        Arrays.fill(units, Double.NaN);
        for (int i = 0; i < series.data.size(); i++) {
            units[series.data.rows[i]] = series.mean(i);
        }
        return units;
    }

    /** The standard deviation of a period's sales around their mean. */
    double demandSd() {
        return Math.sqrt(openShare * noise.variance(forecast.mean()));
    }

    /** Whether even the posterior without bounds gives odds of two to one that a higher price sells less. */
    boolean priceMatters() {
        return effects.means()[Layout.PRICE] + TWO_TO_ONE * effects.error(Layout.PRICE) < 0;
    }
}
