package dev.roime.domain.fit;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.PriceRange;
import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One run of a separate fit: it chooses the terms that the data can carry, and judges what comes out. */
final class Fitting {
    private static final double SIGNIFICANT = 1.96;

    /** A smaller effect across the prices seen is rounding error, whatever its standard error. */
    private static final double SMALLEST_EFFECT = 1e-8;

    /** At this elasticity a price rise of 10% would cost over nine tenths of the sales. */
    private static final double ABSURD_ELASTICITY = 25;

    private final ItemHistory history;
    private final SalesSeries series;
    private final StockTiming stockTiming;
    private final boolean trend;
    private final Sample sample;
    private final Map<Term, Regressor> terms = new LinkedHashMap<>();
    private final List<Notice> notes = new ArrayList<>();

    Fitting(ItemHistory history, StockTiming stockTiming, boolean trend) {
        this.history = history;
        this.stockTiming = stockTiming;
        this.trend = trend;
        series = history.series();
        sample = new Sample(history, stockTiming);
    }

    DemandFit run() {
        if (history.discontinued()) {
            return finish(FitStatus.DISCONTINUED, Optional.empty(), List.of());
        }
        Optional<Notice> shortage = SampleChecks.shortage(series, sample, trend);
        if (shortage.isPresent()) {
            return finish(FitStatus.NO_FIT, Optional.empty(), List.of(shortage.get()));
        }
        chooseTerms();
        Optional<PoissonRegression> regression = withUsableStock(regress());
        notes.addAll(SampleChecks.onTimes(sample, history.openShare()));
        return regression
                .flatMap(this::judge)
                .orElseGet(() -> finish(FitStatus.NO_FIT, Optional.empty(), List.of(FitNotice.noSolution())));
    }

    private void chooseTerms() {
        Design design = new Design(sample.units());
        for (int i = 0; i < series.controls().size(); i++) {
            if (!add(design, new Term(Term.Kind.CONTROL, i, sample.usualControl(i)), sample.control(i))) {
                notes.add(Notice.about(FitNotice.TERM_UNUSED, "control")
                        .text("name", series.controls().get(i))
                        .saying("The control {name} does not vary on its own, and was not used."));
            }
        }
        if (trend && !add(design, new Term(Term.Kind.TREND, sample.lastTime()), sample.trend())) {
            notes.add(Notice.about(FitNotice.TERM_UNUSED, "trend")
                    .saying("The trend cannot be told from the controls, and was not used."));
        }
        if (variesInTwoPeriods(sample.prices())) {
            add(design, new Term(Term.Kind.PRICE, 0), sample.prices());
        }
        if (!sample.hasStock()) {
            notes.add(stockElasticityZero().saying("stock_elasticity is 0 because stock is not recorded."));
            return;
        }
        if (stockTiming == StockTiming.OPENING && sample.stockLooksClosing()) {
            notes.add(Notice.about(FitNotice.STOCK_LOOKS_CLOSING, "stock")
                    .remedy("stock_is", "closing")
                    .saying("The stock looks like closing stock."));
        }
        double[] logStock = sample.logOpeningStock();
        if (!add(
                design,
                new Term(Term.Kind.STOCK, Arrays.stream(logStock).average().orElseThrow()),
                logStock)) {
            notes.add(stockElasticityZero().saying("stock_elasticity is 0 because stock does not vary on its own."));
        }
    }

    private boolean add(Design design, Term term, double[] values) {
        design.add(values).ifPresent(regressor -> terms.put(term, regressor));
        return terms.containsKey(term);
    }

    /** A price seen in one period only is fitted exactly, which leaves no residual to show how uncertain it is. */
    private static boolean variesInTwoPeriods(double[] prices) {
        double[] sorted = Arrays.stream(prices).sorted().toArray();
        int last = sorted.length - 1;
        return sorted[0] != sorted[last - 1] && sorted[1] != sorted[last];
    }

    /** The regression, or the same without stock if its β is not one that the model allows. */
    private Optional<PoissonRegression> withUsableStock(Optional<PoissonRegression> regression) {
        notes.removeIf(note -> note.is(FitNotice.STOCK_ASSOCIATION));
        Optional<Double> stockElasticity =
                regression.flatMap(fit -> regressor(Term.Kind.STOCK).map(fit::coefficient));
        return stockElasticity.isEmpty() || isUsable(stockElasticity.get())
                ? regression
                : regressWithout(Term.Kind.STOCK);
    }

    private boolean isUsable(double stockElasticity) {
        boolean usable = stockElasticity >= 0 && stockElasticity < 1;
        notes.add(
                usable
                        ? FitNotice.stockAssociation()
                        : stockElasticityZero()
                                .figure("estimate", stockElasticity)
                                .saying(
                                        "stock_elasticity came out as {estimate}, outside 0 to 1, so the fit was made again with 0."));
        return usable;
    }

    /** Empty if the figures are not finite. */
    private Optional<DemandFit> judge(PoissonRegression regression) {
        double latest = history.currentPrice().orElseThrow();
        Notice.Builder held = Notice.about(FitNotice.PRICE_HELD, "price").figure("price", latest);
        String soHeld = ", so the price is held at {price:exact}.";
        Optional<Regressor> price = regressor(Term.Kind.PRICE);
        if (price.isEmpty()) {
            return conclude(
                    regression,
                    Optional.of(held.saying("The price does not vary enough on its own to show an effect" + soHeld)));
        }
        double sensitivity = -regression.coefficient(price.get());
        double error = regression.standardError(price.get());
        double elasticity = -sensitivity * Math.max(latest, price.get().mean());
        if (Math.abs(elasticity) > ABSURD_ELASTICITY) {
            // Such a slope would also ruin the demand at the latest price.
            Notice absurd = Notice.about(FitNotice.IMPLAUSIBLE_ELASTICITY, "price")
                    .figure("elasticity", elasticity)
                    .figure("price", latest)
                    .saying("The price elasticity came out as {elasticity}, too steep to believe" + soHeld);
            return withUsableStock(regressWithout(Term.Kind.PRICE))
                    .flatMap(flat -> conclude(flat, Optional.of(absurd)));
        }
        boolean clear = Math.abs(sensitivity) > SIGNIFICANT * error
                && Math.abs(sensitivity) * price.get().spread() > SMALLEST_EFFECT;
        if (clear && sensitivity > 0) {
            if (elasticity < DemandModel.STEEPEST_ELASTICITY) {
                notes.add(
                        0,
                        Notice.about(FitNotice.IMPLAUSIBLE_ELASTICITY, "price")
                                .figure("elasticity", elasticity)
                                .saying(
                                        "The price elasticity came out as {elasticity}, which is more often chance than true."));
            }
            return conclude(regression, Optional.empty());
        }
        boolean trendMayHelp = sensitivity < 0 && !trend && series.timeline() != Timeline.NONE;
        if (trendMayHelp) {
            held.remedy("trend", "");
        }
        return conclude(
                regression,
                Optional.of(held.figure("sensitivity", sensitivity)
                        .figure("error", error)
                        .saying((clear ? "Sales rose with the price" : "The price has no clear effect")
                                + " (sensitivity {sensitivity}, standard error {error})" + soHeld
                                + (trendMayHelp ? " If prices and sales both drifted, a trend may help." : ""))));
    }

    /** With a doubt, the curve is flat at the latest price's demand. */
    private Optional<DemandFit> conclude(PoissonRegression regression, Optional<Notice> doubt) {
        Optional<Regressor> price = regressor(Term.Kind.PRICE);
        Optional<Regressor> stock = regressor(Term.Kind.STOCK);
        double sensitivity = price.map(each -> -regression.coefficient(each)).orElse(0.0);
        double scale = history.openShare()
                * Math.exp(regression.intercept()
                        - (doubt.isPresent()
                                ? sensitivity * history.currentPrice().orElseThrow()
                                : 0));
        double sd = regression.residualSd();
        if (!(scale > 0 && Double.isFinite(scale) && Double.isFinite(sd))) {
            return Optional.empty();
        }
        DoubleSummaryStatistics prices = Arrays.stream(sample.prices()).summaryStatistics();
        Estimate estimate = new Estimate(
                Demand.exponential(
                        scale,
                        doubt.isPresent() ? 0 : sensitivity,
                        stock.map(regression::coefficient).orElse(0.0)),
                price.stream().mapToDouble(regression::standardError).findFirst(),
                stock.stream().mapToDouble(regression::standardError).findFirst(),
                sd * Math.sqrt(history.openShare()),
                new PriceRange(prices.getMin(), prices.getMax()));
        double dispersion = sd * sd / Arrays.stream(sample.units()).average().orElseThrow();
        DemandModel model = new SeparateModel(
                history.currentPrice().orElseThrow(),
                history.openShare(),
                series.controls(),
                List.copyOf(terms.keySet()),
                regression.predictor(),
                dispersion,
                estimate);
        doubt.ifPresent(notice -> notes.add(0, notice));
        return Optional.of(finish(doubt.isPresent() ? FitStatus.PRICE_HELD : FitStatus.OK, Optional.of(model), notes));
    }

    private Optional<PoissonRegression> regress() {
        return PoissonRegression.fit(sample.units(), sample.exposures(), List.copyOf(terms.values()));
    }

    private Optional<PoissonRegression> regressWithout(Term.Kind kind) {
        terms.keySet().removeIf(term -> term.kind() == kind);
        return regress();
    }

    private Optional<Regressor> regressor(Term.Kind kind) {
        return terms.entrySet().stream()
                .filter(term -> term.getKey().kind() == kind)
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private DemandFit finish(FitStatus status, Optional<DemandModel> model, List<Notice> findings) {
        return DemandFit.of(history, status, model, sample.size(), sample.omitted(), findings);
    }

    private static Notice.Builder stockElasticityZero() {
        return Notice.about(FitNotice.STOCK_ELASTICITY_ZERO, "stock_elasticity");
    }
}
