package dev.roime.domain.internal.gaussian;

import java.io.Serializable;
import java.util.List;

/** How far the nodes of one level of a hierarchy deviate from their parents: a sum of variance components. Immutable. */
public final class Prior implements Serializable {
    private static final long serialVersionUID = 1;

    /** The variance of a coefficient that no component moves, which keeps the covariance invertible. */
    private static final double JITTER = 1e-7;

    /** A spread's first guess counts as much as this many well-measured deviations. It decides only where data are few. */
    private static final double WEIGHT_OF_GUESS = 1;

    private final List<VarianceComponent> components;
    private final double[] variances;
    private final double[][] covariance;
    private final double[][] precision;
    private final double[][] factor;

    /** A prior on the first {@code size} coefficients, with each spread at its first guess. */
    public Prior(int size, List<VarianceComponent> components) {
        this(
                size,
                components,
                components.stream().mapToDouble(each -> each.initialVariance).toArray());
    }

    private Prior(int size, List<VarianceComponent> components, double[] variances) {
        this.components = List.copyOf(components);
        this.variances = variances;
        covariance = Symmetric.zero(size);
        for (int i = 0; i < size; i++) {
            covariance[i][i] = JITTER;
        }
        for (int c = 0; c < variances.length; c++) {
            VarianceComponent component = components.get(c);
            for (int i = 0; i < component.matrix.length; i++) {
                for (int j = 0; j <= i; j++) {
                    covariance[component.offset + i][component.offset + j] += variances[c] * component.matrix[i][j];
                }
            }
        }
        factor = Symmetric.copy(covariance);
        Symmetric.factor(factor);
        precision = Symmetric.inverse(covariance);
    }

    public int size() {
        return covariance.length;
    }

    /** Empty sums, for {@link Node#addTo}. */
    public SpreadSums newSums() {
        return new SpreadSums(variances.length);
    }

    /**
     * One step towards the spreads of the highest marginal likelihood: each variance is multiplied by the ratio of
     * observed to expected squared deviation (the Fellner-Schall update).
     */
    public Prior reestimated(SpreadSums sums) {
        double[] next = variances.clone();
        for (int c = 0; c < next.length; c++) {
            VarianceComponent component = components.get(c);
            if (component.estimated && sums.nodes > 0) {
                double observed = variances[c] * variances[c] * Math.max(0, sums.observed[c]);
                double expected = variances[c] * Math.max(0, sums.expected[c]);
                next[c] = (observed + WEIGHT_OF_GUESS * component.initialVariance) / (expected + WEIGHT_OF_GUESS);
            }
        }
        return new Prior(size(), components, next);
    }

    /** The mean, over these new points, of the deviation in the curve that starts at this offset. */
    public Extrapolation extrapolate(int offset, double... points) {
        double[] cross = new double[size()];
        double variance = 0;
        for (int c = 0; c < variances.length; c++) {
            VarianceComponent component = components.get(c);
            if (component.offset != offset) {
                continue;
            }
            double share = variances[c] / points.length;
            for (double point : points) {
                for (int i = 0; i < component.points.length; i++) {
                    cross[offset + i] += share * component.kernel.between(point, component.points[i]);
                }
                for (double other : points) {
                    variance += share / points.length * component.kernel.between(point, other);
                }
            }
        }
        // The variance that is left is a small difference, for which the inverse is too inexact.
        double[] weights = Symmetric.solve(factor, cross);
        return new Extrapolation(weights, Math.max(0, variance - Symmetric.dot(weights, cross)));
    }

    List<VarianceComponent> components() {
        return components;
    }

    double[][] covariance() {
        return covariance;
    }

    double[][] precision() {
        return precision;
    }
}
