package dev.roime.domain.fit.pooled;

import dev.roime.domain.internal.gaussian.Node;
import dev.roime.domain.internal.gaussian.NormalEquations;
import dev.roime.domain.internal.gaussian.SpreadSums;
import dev.roime.domain.internal.gaussian.Symmetric;
import dev.roime.domain.internal.gaussian.Uncertainty;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The shop and its groups, solved from the groups' sums. */
final class Hierarchy implements Serializable {
    private static final long serialVersionUID = 1;

    final Layout layout;
    final Priors priors;
    final Node shop;
    final double[] shopDeviation;
    final double[] shopMeans;
    final SortedMap<String, Node> groups = new TreeMap<>();
    private final Map<String, Integer> products = new TreeMap<>();

    /** Takes over the sums' equations. */
    Hierarchy(Layout layout, Priors priors, Map<String, GroupSums> sums) {
        this.layout = layout;
        this.priors = priors;
        sums.forEach((name, group) -> groups.put(name, new Node(priors.group(), group.equations())));
        sums.forEach((name, group) -> products.put(name, group.products()));
        NormalEquations all = new NormalEquations(layout.size);
        groups.values().forEach(group -> all.add(group.message()));
        shop = new Node(priors.shop(), all);
        shopMeans = Priors.published(layout);
        shopDeviation = shop.deviation(shopMeans);
        Symmetric.addScaled(shopMeans, 1, shopDeviation);
    }

    Node group(String name) {
        return Objects.requireNonNull(groups.get(name), name);
    }

    int products(String group) {
        return Objects.requireNonNull(products.get(group), group);
    }

    double[] means(String group) {
        double[] means = group(group).deviation(shopMeans);
        Symmetric.addScaled(means, 1, shopMeans);
        return means;
    }

    /** The posterior covariance of the shop's effects. */
    double[][] shopCovariance() {
        return Uncertainty.ofFirst(layout.effects(), layout.size).through(shop).covariance();
    }

    /** What the products need for their next step, with the spreads and the noise estimated again. */
    Round round(Map<String, GroupSums> sums, Noise noise) {
        SpreadSums shopSpreads = priors.shop().newSums();
        shop.addTo(shopSpreads, Priors.published(layout), new double[0][]);
        SpreadSums groupSpreads = priors.group().newSums();
        double[][] shopCovariance = shopCovariance();
        double freedom = shop.degreesOfFreedom();
        Statistics all = new Statistics(layout, priors);
        SortedMap<String, Round.Group> shared = new TreeMap<>();
        for (Map.Entry<String, Node> group : groups.entrySet()) {
            Node node = group.getValue();
            Statistics statistics =
                    Objects.requireNonNull(sums.get(group.getKey())).statistics();
            node.addTo(groupSpreads, shopMeans, shopCovariance);
            freedom += node.degreesOfFreedom();
            all.add(statistics);
            double[][] covariance = Uncertainty.ofFirst(layout.effects(), layout.size)
                    .through(node)
                    .through(shop)
                    .covariance();
            shared.put(group.getKey(), new Round.Group(means(group.getKey()), covariance, statistics.rivalry));
        }
        Priors next = new Priors(
                priors.shop().reestimated(shopSpreads),
                priors.group().reestimated(groupSpreads),
                priors.product().reestimated(all.products),
                priors.series().reestimated(all.series));
        return new Round(
                next,
                all.noise.estimate(noise),
                all.observations > 0 ? freedom / (double) all.observations : 0,
                shared);
    }
}
