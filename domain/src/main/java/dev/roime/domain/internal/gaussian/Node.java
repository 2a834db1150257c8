package dev.roime.domain.internal.gaussian;

import java.io.Serializable;
import java.util.List;

/**
 * A member of a hierarchy, with all that the data below it say. With {@code M} and {@code m} its equations on the
 * parent's coefficients {@code x}, and {@code Σ} its prior covariance, its deviation has the mean {@code Σ(m − Mx)} and
 * the covariance {@code Σ − ΣMΣ}.
 */
public final class Node implements Serializable {
    private static final long serialVersionUID = 1;

    final Prior prior;
    private final NormalEquations message;

    /** Of the deviation's posterior precision. Under a wide prior, {@code Σ − ΣMΣ} would lose ten digits. */
    final double[][] factor;

    /** Takes over the equations on the node's own coefficients, which the caller must not use again. */
    public Node(Prior prior, NormalEquations own) {
        this.prior = prior;
        factor = own.integrateOut(prior);
        message = own;
    }

    /** The equations on the parent's coefficients. */
    public NormalEquations message() {
        return message;
    }

    /** The posterior mean of the deviation, given the parent's coefficients. */
    public double[] deviation(double[] parent) {
        return Symmetric.times(prior.covariance(), message.gradient(parent, prior.size()), prior.size());
    }

    /** The degrees of freedom that the deviation takes from the data. */
    public double degreesOfFreedom() {
        return message.trace(0, prior.covariance());
    }

    /**
     * Adds what this node says about the spreads of its level.
     *
     * @param parentCovariance the posterior covariance of the parent's first coefficients. A parent that was fitted to
     *     few nodes lies close to them, and without this their spread would seem too small
     */
    public void addTo(SpreadSums sums, double[] parent, double[][] parentCovariance) {
        double[] gradient = message.gradient(parent, prior.size());
        List<VarianceComponent> components = prior.components();
        for (int c = 0; c < components.size(); c++) {
            VarianceComponent component = components.get(c);
            if (component.estimated) {
                sums.observed[c] += quadraticForm(component.matrix, gradient, component.offset);
                sums.expected[c] += message.trace(component.offset, component.matrix);
                if (component.offset < parentCovariance.length) {
                    sums.expected[c] -= quadraticForm(parentCovariance, message.column(component.offset), 0);
                }
            }
        }
        sums.nodes++;
    }

    private static double quadraticForm(double[][] matrix, double[] vector, int offset) {
        double sum = 0;
        for (int i = 0; i < matrix.length; i++) {
            double row = matrix[i][i] * vector[offset + i];
            for (int j = 0; j < i; j++) {
                row += 2 * matrix[i][j] * vector[offset + j];
            }
            sum += row * vector[offset + i];
        }
        return sum;
    }
}
