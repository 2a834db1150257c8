package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.internal.gaussian.Node;
import dev.roime.domain.internal.gaussian.NormalEquations;
import dev.roime.domain.internal.gaussian.Symmetric;
import dev.roime.domain.internal.gaussian.Uncertainty;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One product in all its stores between two rounds, and the two pure steps of a round: {@link #sums} goes up to the
 * group, and {@link #next} comes down from it.
 */
record ProductState(Layout layout, String group, List<SeriesState> stores, Statistics statistics)
        implements Serializable {
    static ProductState initial(List<ItemHistory> stores, Layout layout, Inflation inflation, Priors priors) {
        return new ProductState(
                layout,
                stores.stream().map(ItemHistory::group).max(String::compareTo).orElseThrow(),
                stores.stream()
                        .map(store -> new SeriesState(new Observations(store, layout, inflation)))
                        .toList(),
                new Statistics(layout, priors));
    }

    GroupSums sums(Priors priors) {
        return new GroupSums(
                layout.severalStores ? node(priors).message() : storesSummed(priors),
                new Statistics(layout, priors).add(statistics),
                1);
    }

    ProductState next(Round round) {
        Round.Group shared = round.group(group);
        Statistics sums = new Statistics(layout, round.priors());
        sums.observations =
                stores.stream().mapToLong(store -> store.data.size()).sum();

        double[] parent = shared.means().clone();
        double[][] covariance = shared.covariance();
        double freedomPerObservation = round.freedomPerObservation();
        if (layout.severalStores) {
            Node product = node(round.priors());
            product.addTo(sums.products, parent, covariance);
            Symmetric.addScaled(parent, 1, product.deviation(parent));
            covariance = Uncertainty.ofFirst(layout.effects(), layout.size)
                    .through(product)
                    .endingAt(covariance)
                    .covariance();
            freedomPerObservation += product.degreesOfFreedom() / (double) Math.max(1, sums.observations);
        }

        IntToDoubleFunction pressure = age -> shared.rivalry().pressureOn(statistics.rivalry, age);
        List<SeriesState> next = new ArrayList<>();
        double[] ownPart = Arrays.copyOf(parent, layout.ownSize());
        for (SeriesState store : stores) {
            Node node = new Node(round.priors().series(), store.equations(layout.ownSize(), parent));
            node.addTo(sums.series, ownPart, covariance);
            double[] coefficients = parent.clone();
            Symmetric.addScaled(coefficients, 1, node.deviation(ownPart));
            double freedom = node.degreesOfFreedom() + freedomPerObservation * store.data.size();
            next.add(store.next(coefficients, freedom, round.noise(), pressure, sums));
        }
        sums.rivalry.claimFrom(shared.rivalry(), statistics.rivalry);
        return new ProductState(layout, group, List.copyOf(next), sums);
    }

    /** The product with all that its stores say. It is a level of the hierarchy only if there are several stores. */
    Node node(Priors priors) {
        return new Node(priors.product(), storesSummed(priors));
    }

    private NormalEquations storesSummed(Priors priors) {
        return stores.stream()
                .map(store -> new Node(priors.series(), store.equations(layout.size, new double[0])).message())
                .reduce(NormalEquations::add)
                .orElseThrow();
    }
}
