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
import java.util.function.ObjIntConsumer;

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
        NormalEquations equations = storesSummed(priors, layout.size, new double[0], (node, store) -> {});
        return new GroupSums(
                layout.severalStores ? new Node(priors.product(), equations).message() : equations,
                new Statistics(layout, priors).add(statistics),
                1);
    }

    ProductState next(Round round) {
        Round.Group shared = round.group(group);
        Statistics sums = new Statistics(layout, round.priors());
        int size = layout.severalStores ? layout.size : layout.ownSize();
        List<Node> nodes = new ArrayList<>();
        NormalEquations summed = storesSummed(round.priors(), size, shared.means(), (node, store) -> nodes.add(node));
        sums.observations =
                stores.stream().mapToLong(store -> store.data.size()).sum();

        double[] parent = Arrays.copyOf(shared.means(), size);
        double[][] covariance = shared.covariance();
        double freedomPerObservation = round.freedomPerObservation();
        if (layout.severalStores) {
            Node product = new Node(round.priors().product(), summed);
            product.addTo(sums.products, parent, covariance);
            Symmetric.addScaled(parent, 1, product.deviation(parent));
            covariance = Uncertainty.ofFirst(layout.effects(), size)
                    .through(product)
                    .endingAt(covariance)
                    .covariance();
            freedomPerObservation += product.degreesOfFreedom() / (double) Math.max(1, sums.observations);
        }

        IntToDoubleFunction pressure = age -> shared.rivalry().pressureOn(statistics.rivalry, age);
        List<SeriesState> next = new ArrayList<>();
        for (int store = 0; store < stores.size(); store++) {
            Node node = nodes.get(store);
            node.addTo(sums.series, parent, covariance);
            double[] coefficients = shared.means().clone();
            System.arraycopy(parent, 0, coefficients, 0, size);
            Symmetric.addScaled(coefficients, 1, node.deviation(parent));
            double freedom = node.degreesOfFreedom()
                    + freedomPerObservation * stores.get(store).data.size();
            next.add(stores.get(store).next(coefficients, freedom, round.noise(), pressure, sums));
        }
        sums.rivalry.claimFrom(shared.rivalry(), statistics.rivalry);
        return new ProductState(layout, group, List.copyOf(next), sums);
    }

    /** The stores' equations on their parent, summed. Each store's node is also shown to the visitor. */
    NormalEquations storesSummed(Priors priors, int size, double[] held, ObjIntConsumer<Node> visitor) {
        NormalEquations sum = new NormalEquations(size);
        for (int store = 0; store < stores.size(); store++) {
            Node node = new Node(priors.series(), stores.get(store).equations(size, held));
            visitor.accept(node, store);
            sum.add(node.message());
        }
        return sum;
    }
}
