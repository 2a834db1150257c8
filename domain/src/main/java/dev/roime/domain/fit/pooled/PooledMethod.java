package dev.roime.domain.fit.pooled;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.fit.FitMethod;
import dev.roime.domain.fit.FitSettings;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.ShopFit;
import dev.roime.domain.fit.StockTiming;
import java.util.List;
import java.util.Map;

/**
 * Fits all items in one generalised linear mixed model, by penalised quasi-likelihood:
 *
 * <pre>ln E[units] = level(t) + common(t) + e·(price / today's − 1) + promotion + β·ln(stock) + controls − δ·rivals</pre>
 *
 * Each coefficient of a store is drawn around its product's, that around its group's, that around the shop's, and that
 * around a published mean. A round linearises the model, sums each group's normal equations, solves the hierarchy
 * exactly, and estimates the spreads again. Only the sums leave the dataset, and their size does not grow with it.
 */
public final class PooledMethod implements FitMethod {
    /** A fixed number, so that rounding in the sums cannot decide when the fit stops. */
    private static final int ROUNDS = 8;

    @Override
    public String key() {
        return "pooled";
    }

    @Override
    public ShopFit fit(Dataset<List<ItemHistory>> products, FitSettings settings) {
        Survey survey = products.reduce(Survey::new, Survey::merge);
        StockTiming found =
                2 * survey.seriesWithClosingStock > survey.seriesWithStock ? StockTiming.CLOSING : StockTiming.OPENING;
        Layout layout = new Layout(survey, settings.stockTiming().orElse(found));
        if (layout.grid.isTooShort()) {
            int periods = layout.grid.periods();
            return ShopFit.of(
                    products.map(stores -> stores.stream()
                            .map(store -> Verdict.tooShort(store, periods))
                            .toList()),
                    List.of());
        }
        Inflation inflation = new Inflation(
                products.reduce(stores -> new Inflation.Changes(stores, layout.grid), Inflation.Changes::merge),
                layout.grid);
        Priors first = Priors.initial(layout);
        Dataset<ProductState> states = products.map(stores -> ProductState.initial(stores, layout, inflation, first));

        Priors priors = first;
        Noise noise = Noise.FIRST_GUESS;
        for (int done = 1; done < ROUNDS; done++) {
            Map<String, GroupSums> sums = sums(states, priors);
            Round round = new Hierarchy(layout, priors, sums).round(sums, noise);
            states = states.map(state -> state.next(round));
            priors = round.priors();
            noise = round.noise();
            settings.progress().accept((double) done / ROUNDS);
        }
        Hierarchy hierarchy = new Hierarchy(layout, priors, sums(states, priors));
        Posterior posterior = new Posterior(hierarchy, settings.horizonIn(layout.grid.periodDays()));
        return ShopFit.of(states.map(posterior::fits), Findings.of(survey, hierarchy, inflation, settings));
    }

    private static Map<String, GroupSums> sums(Dataset<ProductState> states, Priors priors) {
        return states.reduceByKey(ProductState::group, state -> state.sums(priors), GroupSums::merge);
    }
}
