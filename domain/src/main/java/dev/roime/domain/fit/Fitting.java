package dev.roime.domain.fit;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.item.PriceRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of a fit: it chooses the terms that the data can carry, and judges what comes out. */
final class Fitting {
    private static final int FEWEST_ROWS = 10;
    private static final int FEWEST_WITH_SALES = 5;
    private static final double SIGNIFICANT = 1.96;

    /** A smaller effect across the prices seen is rounding error, whatever its standard error. */
    private static final double SMALLEST_EFFECT = 1e-8;

    private final SalesSeries series;
    private final StockTiming stockTiming;
    private final boolean trend;
    private final Sample sample;
    private final List<String> notes = new ArrayList<>();

    Fitting(SalesSeries series, StockTiming stockTiming, boolean trend) {
        this.series = series;
        this.stockTiming = stockTiming;
        this.trend = trend;
        sample = new Sample(series, stockTiming);
    }

    DemandFit run() {
        Optional<String> shortage = shortage();
        if (shortage.isPresent()) {
            return finish(FitStatus.NO_FIT, Optional.empty(), shortage.get());
        }
        double[] units = sample.units();
        Design design = new Design(units);
        addControls(design);
        Optional<Regressor> price =
                variesInTwoPeriods(sample.prices()) ? design.add(sample.prices()) : Optional.empty();
        List<Regressor> withoutStock = design.regressors();
        Optional<Regressor> stock = addStock(design);
        Optional<PoissonRegression> regression = PoissonRegression.fit(units, design.regressors());
        if (stock.isPresent()
                && regression.isPresent()
                && !isUsable(regression.get().coefficient(stock.get()))) {
            stock = Optional.empty();
            regression = PoissonRegression.fit(units, withoutStock);
        }
        noteTimes();
        return regression.isPresent() ? judge(regression.get(), price, stock) : noEstimate();
    }

    private Optional<String> shortage() {
        int terms = 2 + series.controls().size() + (trend ? 1 : 0) + (sample.hasStock() ? 1 : 0);
        int needed = Math.max(FEWEST_ROWS, 2 * terms);
        if (sample.distinctTimes() < needed) {
            return Optional.of(
                    "The history covers only " + periods(sample.distinctTimes()) + ", and a fit needs " + needed + ".");
        }
        if (10L * sample.omitted().getOrDefault(Omission.REPEATED_DATE, 0) > series.size()) {
            return Optional.of("Many dates have more than one row. Name the column that tells them apart, as in"
                    + " --by sku,store, or add them up to one row a period.");
        }
        if (sample.size() < needed) {
            return Optional.of("Only " + periods(sample.size()) + " can be used, and a fit needs " + needed + ".");
        }
        long withSales = Arrays.stream(sample.units()).filter(sold -> sold > 0).count();
        return withSales < FEWEST_WITH_SALES
                ? Optional.of(
                        "Something was sold in " + periods(withSales) + ", and a fit needs " + FEWEST_WITH_SALES + ".")
                : Optional.empty();
    }

    private void addControls(Design design) {
        for (int i = 0; i < series.controls().size(); i++) {
            if (design.add(sample.control(i)).isEmpty()) {
                notes.add("The control " + series.controls().get(i) + " does not vary on its own, and was not used.");
            }
        }
        if (trend && design.add(sample.trend()).isEmpty()) {
            notes.add("The trend cannot be told from the controls, and was not used.");
        }
    }

    /** A price seen in one period only is fitted exactly, which leaves no residual to show how uncertain it is. */
    private static boolean variesInTwoPeriods(double[] prices) {
        double[] sorted = Arrays.stream(prices).sorted().toArray();
        int last = sorted.length - 1;
        return sorted[0] != sorted[last - 1] && sorted[1] != sorted[last];
    }

    private Optional<Regressor> addStock(Design design) {
        if (!sample.hasStock()) {
            notes.add("stock_elasticity is 0 because stock is not recorded.");
            return Optional.empty();
        }
        if (stockTiming == StockTiming.OPENING && sample.stockLooksClosing()) {
            notes.add("The stock looks like closing stock; if so, fit again with --stock-is closing.");
        }
        Optional<Regressor> stock = design.add(sample.logOpeningStock());
        if (stock.isEmpty()) {
            notes.add("stock_elasticity is 0 because stock does not vary on its own.");
        }
        return stock;
    }

    private boolean isUsable(double stockElasticity) {
        boolean usable = stockElasticity >= 0 && stockElasticity < 1;
        notes.add(
                usable
                        ? "stock_elasticity is an association, and may overstate what more stock would sell."
                        : "stock_elasticity came out as " + Numerals.rounded(stockElasticity)
                                + ", outside 0 to 1, so the fit was made again with 0.");
        return usable;
    }

    private void noteTimes() {
        Cadence cadence = sample.cadence();
        if (cadence.period().isEmpty() && cadence.step() > 1) {
            notes.add("The rows are " + Numerals.rounded(cadence.step()) + " days apart, so give costs and times per"
                    + " that period.");
        }
        long missing = sample.span() - sample.distinctTimes();
        if (10 * missing > sample.span() && Arrays.stream(sample.units()).allMatch(sold -> sold > 0)) {
            notes.add(missing + " of " + sample.span() + " periods have no row; if nothing sold then, add them with 0"
                    + " units, or demand is overstated.");
        }
    }

    private DemandFit judge(PoissonRegression regression, Optional<Regressor> price, Optional<Regressor> stock) {
        double sensitivity = price.map(each -> -regression.coefficient(each)).orElse(0.0);
        Optional<String> doubt = price.isPresent()
                ? doubt(
                        sensitivity,
                        regression.standardError(price.get()),
                        price.get().spread())
                : Optional.of("The price does not vary enough on its own to show an effect");
        double latestPrice = sample.latest(series::price).orElseThrow();
        double scale = Math.exp(regression.intercept() - (doubt.isPresent() ? sensitivity * latestPrice : 0));
        if (!(scale > 0 && Double.isFinite(scale) && Double.isFinite(regression.residualSd()))) {
            return noEstimate();
        }
        DoubleSummaryStatistics prices = Arrays.stream(sample.prices()).summaryStatistics();
        Estimate estimate = new Estimate(
                Demand.exponential(
                        scale,
                        doubt.isPresent() ? 0 : sensitivity,
                        stock.map(regression::coefficient).orElse(0.0)),
                price.stream().mapToDouble(regression::standardError).findFirst(),
                stock.stream().mapToDouble(regression::standardError).findFirst(),
                regression.residualSd(),
                new PriceRange(prices.getMin(), prices.getMax()));
        return finish(
                doubt.isPresent() ? FitStatus.PRICE_HELD : FitStatus.OK,
                Optional.of(estimate),
                doubt.map(reason -> reason + ", so the price is held at " + Numerals.exact(latestPrice) + ".")
                        .orElse(""));
    }

    private Optional<String> doubt(double sensitivity, double error, double priceSpread) {
        boolean clear =
                Math.abs(sensitivity) > SIGNIFICANT * error && Math.abs(sensitivity) * priceSpread > SMALLEST_EFFECT;
        if (clear && sensitivity > 0) {
            return Optional.empty();
        }
        String figures =
                " (sensitivity " + Numerals.rounded(sensitivity) + ", standard error " + Numerals.rounded(error) + ")";
        if (sensitivity < 0 && !trend && series.timeline() != Timeline.NONE) {
            notes.add(0, "If prices and sales both drifted, --trend may help.");
        }
        return Optional.of((clear ? "Sales rose with the price" : "The price has no clear effect") + figures);
    }

    private DemandFit noEstimate() {
        notes.clear();
        return finish(
                FitStatus.NO_FIT,
                Optional.empty(),
                "The regression has no finite solution. Look for a mistyped figure.");
    }

    private DemandFit finish(FitStatus status, Optional<Estimate> estimate, String verdict) {
        String message = Stream.of(verdict, String.join(" ", notes), Omission.describe(sample.omitted()))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
        return new DemandFit(
                status,
                estimate,
                sample.cadence().period(),
                sample.latest(series::price),
                sample.latest(series::unitCost),
                sample.size(),
                sample.omitted(),
                message);
    }

    private static String periods(long count) {
        return count + (count == 1 ? " period" : " periods");
    }
}
