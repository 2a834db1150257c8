package dev.roime.domain.fit;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * An item's own Poisson regression. It knows no season, so its demand ahead is that at the history's end.
 *
 * @param terms what the predictor's regressors stand for
 * @param dispersion the variance of a period's sales over their mean
 */
record SeparateModel(
        double currentPrice,
        double openShare,
        List<String> controls,
        List<Term> terms,
        LinearPredictor predictor,
        double dispersion,
        Estimate estimate)
        implements DemandModel, Serializable {
    /** Far from the prices seen a steep curve overflows, so a log mean stops here. */
    private static final double HIGHEST_LOG = 100;

    @Override
    public double currentDemand() {
        return openShare * Math.exp(predictor.at(today()));
    }

    @Override
    public double demandError() {
        return Math.sqrt(predictor.varianceAt(today()));
    }

    /** 0 where the price was left out of the regression. */
    @Override
    public Coefficient priceElasticity() {
        Coefficient slope = slope(Term.Kind.PRICE).orElse(Coefficient.normal(0, 0));
        return Coefficient.normal(slope.value() * currentPrice(), slope.standardError() * currentPrice());
    }

    @Override
    public double sharedElasticityError() {
        return 0;
    }

    @Override
    public double evidence() {
        return slope(Term.Kind.PRICE).isPresent() ? 1 : 0;
    }

    @Override
    public Optional<Coefficient> stockElasticity() {
        return slope(Term.Kind.STOCK);
    }

    @Override
    public OptionalDouble referenceStock() {
        return positions(Term.Kind.STOCK)
                .mapToDouble(j -> Math.exp(terms.get(j).origin()))
                .findFirst();
    }

    @Override
    public Optional<Coefficient> promotionEffect() {
        return Optional.empty();
    }

    @Override
    public Map<String, Coefficient> controlEffects() {
        Map<String, Coefficient> byName = new LinkedHashMap<>();
        positions(Term.Kind.CONTROL)
                .forEach(j -> byName.put(controls.get(terms.get(j).control()), predictor.slope(j)));
        return Collections.unmodifiableMap(byName);
    }

    @Override
    public Optional<Coefficient> diversion() {
        return Optional.empty();
    }

    @Override
    public Prediction predict(SalesSeries periods, int row) {
        double[] values = valuesAt(periods, row, periods.price(row));
        double units = periods.exposure(row) * Math.exp(Math.min(HIGHEST_LOG, predictor.at(values)));
        double baseline = periods.exposure(row)
                * Math.exp(Math.min(HIGHEST_LOG, predictor.at(valuesAt(periods, row, currentPrice()))));
        return new Prediction(units, dispersion * units + units * units * predictor.varianceAt(values), baseline);
    }

    /** At the usual stock. */
    @Override
    public double[] fittedUnits(ItemHistory history) {
        SalesSeries series = history.series();
        return IntStream.range(0, series.size())
                .mapToDouble(row -> series.price(row) > 0 ? predict(series, row).units() : Double.NaN)
                .toArray();
    }

    private double[] valuesAt(SalesSeries periods, int row, double price) {
        return terms.stream().mapToDouble(term -> term.in(periods, row, price)).toArray();
    }

    private double[] today() {
        return terms.stream().mapToDouble(term -> term.today(currentPrice())).toArray();
    }

    private Optional<Coefficient> slope(Term.Kind kind) {
        return positions(kind).mapToObj(predictor::slope).findFirst();
    }

    private IntStream positions(Term.Kind kind) {
        return IntStream.range(0, terms.size()).filter(j -> terms.get(j).kind() == kind);
    }
}
