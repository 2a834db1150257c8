package dev.roime.domain.internal.gaussian;

import java.util.Arrays;
import java.util.Map;

/**
 * The posterior covariance of some weighted sums of a node's coefficients. It is gathered on the way from that node to
 * the root: each node adds the part that its own deviation causes, and leaves weights on its parent. Not thread-safe.
 */
public final class Uncertainty {
    private final double[][] weights;
    private final double[][] covariance;

    /** Takes over the weights, a row for each sum. */
    public Uncertainty(double[][] weights) {
        this.weights = weights;
        covariance = Symmetric.zero(weights.length);
    }

    /** Of the first coefficients themselves, out of {@code size}. */
    public static Uncertainty ofFirst(int count, int size) {
        double[][] weights = new double[count][size];
        for (int i = 0; i < count; i++) {
            weights[i][i] = 1;
        }
        return new Uncertainty(weights);
    }

    public Uncertainty through(Node node) {
        return through(node, Map.of());
    }

    /** Passes a node, whose curve some of the sums, by their row, also follow beyond its coefficients. */
    public Uncertainty through(Node node, Map<Integer, Extrapolation> extrapolations) {
        int size = node.prior.size();
        double[][] whitened = new double[size][weights.length];
        for (int a = 0; a < weights.length; a++) {
            double[] onDeviation = Arrays.copyOf(weights[a], size);
            Extrapolation beyond = extrapolations.get(a);
            if (beyond != null) {
                Symmetric.addScaled(onDeviation, 1, beyond.weights);
                covariance[a][a] += beyond.newVariance;
            }
            double[] spread = Symmetric.times(node.prior.covariance(), onDeviation, size);
            Symmetric.addScaled(weights[a], -1, node.message().times(spread, weights[a].length));
            for (int i = 0; i < size; i++) {
                whitened[i][a] = onDeviation[i];
            }
        }
        Symmetric.solveLower(node.factor, whitened);
        Symmetric.addGram(covariance, 1, whitened);
        return this;
    }

    /** Ends the way early, at a parent of which only the covariance of the first coefficients is known. */
    public Uncertainty endingAt(double[][] parentCovariance) {
        for (int a = 0; a < weights.length; a++) {
            int size = parentCovariance.length;
            double[] spread = Symmetric.times(parentCovariance, Arrays.copyOf(weights[a], size), size);
            for (int b = 0; b <= a; b++) {
                covariance[a][b] += Symmetric.dot(spread, weights[b]);
            }
        }
        return this;
    }

    /** What has been gathered so far, as a lower triangle. */
    public double[][] covariance() {
        return Symmetric.copy(covariance);
    }
}
