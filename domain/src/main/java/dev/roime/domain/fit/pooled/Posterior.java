package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.internal.gaussian.Node;
import dev.roime.domain.internal.gaussian.NormalEquations;
import dev.roime.domain.internal.gaussian.Symmetric;
import dev.roime.domain.internal.gaussian.Uncertainty;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last step of a fit: from the solved hierarchy to each series' model, with its forecast and its uncertainty. */
final class Posterior implements Serializable {
    private static final long serialVersionUID = 1;

    private final Hierarchy hierarchy;
    private final Layout layout;
    private final int horizon;
    private final Outlook ofShop;
    private final Outlook ofGroup;
    private final Outlook ofProduct;
    private final Outlook ofSeries;

    Posterior(Hierarchy hierarchy, int horizon) {
        this.hierarchy = hierarchy;
        this.horizon = horizon;
        layout = hierarchy.layout;
        ofShop = Outlook.ofCommonCurve(hierarchy.priors.shop(), layout, horizon);
        ofGroup = Outlook.ofCommonCurve(hierarchy.priors.group(), layout, horizon);
        ofProduct = Outlook.ofLevel(hierarchy.priors.product(), layout, horizon)
                .plus(Outlook.ofCommonCurve(hierarchy.priors.product(), layout, horizon));
        ofSeries = Outlook.ofLevel(hierarchy.priors.series(), layout, horizon);
    }

    List<ItemFit> fits(ProductState state) {
        Node group = hierarchy.group(state.group());
        double[] parent = hierarchy.shopMeans.clone();
        double[] ahead = new double[horizon];
        Arrays.fill(ahead, ofShop.meanOverMedian() + ofGroup.meanOverMedian());
        ofShop.addTo(ahead, hierarchy.shopDeviation);
        descend(group, ofGroup, parent, ahead);
        Node product = null;
        if (layout.severalStores) {
            product = state.node(hierarchy.priors);
            double[] deviation = descend(product, ofProduct, parent, ahead);
            double smearing = smearing(state.stores(), parent, deviation);
            Arrays.setAll(ahead, i -> ahead[i] + smearing);
        }
        if (layout.grid.hasWeekdays()) {
            Arrays.setAll(ahead, i -> ahead[i] + parent[layout.firstWeekday + layout.grid.weekday(-1 - i)]);
        }
        List<ItemFit> fits = new ArrayList<>();
        for (SeriesState series : state.stores()) {
            fits.add(
                    series.data.size() == 0 || series.data.history.discontinued()
                            ? Verdict.withoutModel(series.data)
                            : Verdict.on(
                                    series.data, model(series, state.group(), product, parent.clone(), ahead.clone())));
        }
        return fits;
    }

    private PooledModel model(
            SeriesState series, String groupName, @Nullable Node product, double[] means, double[] ahead) {
        NormalEquations own = series.equations(layout.size, means);
        // The effects, then the three forecasts, then what this series' own sales say about the price.
        int firstForecast = layout.effects();
        int ownSay = firstForecast + 3;
        double[][] weights = new double[ownSay + 1][layout.size];
        for (int effect = 0; effect < layout.effects(); effect++) {
            weights[effect][effect] = 1;
        }
        weights[ownSay] = own.column(Layout.PRICE);
        if (layout.grid.hasWeekdays()) {
            // Level and weekdays are known only as a sum.
            for (int row = firstForecast; row < ownSay; row++) {
                Arrays.fill(weights[row], layout.firstWeekday, layout.firstCell, 1.0 / TimeGrid.WEEKDAYS);
            }
        }

        Node node = new Node(hierarchy.priors.series(), own);
        descend(node, ofSeries, means, ahead);
        Uncertainty uncertainty = new Uncertainty(weights).through(node, ofSeries.asRows(firstForecast));
        double unshared = uncertainty.covariance()[Layout.PRICE][Layout.PRICE];
        if (product != null) {
            uncertainty.through(product, ofProduct.asRows(firstForecast));
            // A product's error averages out over the group's products, but not over its stores.
            double productPart = uncertainty.covariance()[Layout.PRICE][Layout.PRICE] - unshared;
            unshared += productPart * (1 - 1.0 / hierarchy.products(groupName));
        }
        double[][] covariance = uncertainty
                .through(hierarchy.group(groupName), ofGroup.asRows(firstForecast))
                .through(hierarchy.shop, ofShop.asRows(firstForecast))
                .covariance();
        Arrays.setAll(ahead, period -> ahead[period] + series.data.logScale);
        return new PooledModel(
                series,
                new Effects(
                        Arrays.copyOf(means, layout.effects()),
                        Arrays.copyOf(covariance, layout.effects()),
                        covariance[Layout.PRICE][Layout.PRICE] - unshared,
                        covariance[ownSay][Layout.PRICE]),
                new Forecast(
                        ahead,
                        covariance[firstForecast][firstForecast],
                        covariance[firstForecast + 1][firstForecast + 1],
                        covariance[firstForecast + 2][firstForecast + 2]));
    }

    /**
     * In logs, how far a product's good and bad weeks lift its mean sales above the median (Duan's smearing estimate).
     * Products differ too much in this for the spread that they share to tell it. Promotions count at their baseline.
     */
    private double smearing(List<SeriesState> stores, double[] means, double[] deviation) {
        double sold = 0;
        double withoutSurprises = 0;
        for (SeriesState store : stores) {
            Observations data = store.data;
            for (int i = 0; i < data.size(); i++) {
                double lift = Math.exp(data.logLift(i, means));
                sold += data.units(i) / lift;
                withoutSurprises += store.mean(i) / lift / Math.exp(deviation[data.cell(i)]);
            }
        }
        return sold > 0 ? Math.log(sold / withoutSurprises) : 0;
    }

    /** Turns the parent's coefficients and forecast into the node's, and returns its deviation. */
    private static double[] descend(Node node, Outlook outlook, double[] means, double[] ahead) {
        double[] deviation = node.deviation(means);
        outlook.addTo(ahead, deviation);
        Symmetric.addScaled(means, 1, deviation);
        return deviation;
    }
}
