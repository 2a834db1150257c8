package dev.roime.domain.internal.gaussian;

import java.io.Serializable;

/**
 * What data say about a vector of coefficients: the sums {@code Λ = XᵀWX} and {@code η = XᵀWy} of weighted least
 * squares. Those of separate data add up. Not thread-safe.
 */
public final class NormalEquations implements Serializable {
    private static final long serialVersionUID = 1;

    private final int size;

    /** {@code Λ}, with {@code η} as one more row, so that a single elimination serves both. */
    private final double[][] sums;

    public NormalEquations(int size) {
        this.size = size;
        sums = Symmetric.zero(size + 1);
    }

    public int size() {
        return size;
    }

    public void add(SparseRow row, double response, double weight) {
        double[] scores = sums[size];
        for (int a = 0; a < row.length; a++) {
            double weighted = weight * row.values[a];
            double[] target = sums[row.indices[a]];
            for (int b = 0; b <= a; b++) {
                target[row.indices[b]] += weighted * row.values[b];
            }
            scores[row.indices[a]] += weighted * response;
        }
    }

    /** Adds the other's sums to these, and returns these. */
    public NormalEquations add(NormalEquations other) {
        for (int i = 0; i <= size; i++) {
            Symmetric.addScaled(sums[i], 1, other.sums[i]);
        }
        return this;
    }

    /** One column of {@code Λ}. */
    public double[] column(int index) {
        double[] column = new double[size];
        for (int i = 0; i < size; i++) {
            column[i] = information(i, index);
        }
        return column;
    }

    /**
     * Turns equations on a node's coefficients into equations on its parent's, by integrating out the deviation
     * between them, which covers the first {@code prior.size()} coefficients. With {@code Σ} its covariance and
     * {@code z} those coefficients, {@code Λ} becomes {@code Λ − Λ·z (Λzz + Σ⁻¹)⁻¹ Λz·}, the Schur complement.
     *
     * @return the Cholesky factor of {@code Λzz + Σ⁻¹}, the deviation's posterior precision
     */
    double[][] integrateOut(Prior prior) {
        double[][] factor = Symmetric.copy(prior.precision());
        double[][] rows = new double[factor.length][size + 1];
        for (int i = 0; i < factor.length; i++) {
            Symmetric.addScaled(factor[i], 1, sums[i]);
            System.arraycopy(sums[i], 0, rows[i], 0, i);
            for (int j = i; j <= size; j++) {
                rows[i][j] = sums[j][i];
            }
        }
        Symmetric.factor(factor);
        Symmetric.solveLower(factor, rows);
        Symmetric.addGram(sums, -1, rows);
        return factor;
    }

    double information(int i, int j) {
        return Symmetric.get(sums, i, j);
    }

    /** The first rows of {@code Λ·vector}. */
    double[] times(double[] vector, int rows) {
        return Symmetric.times(sums, vector, rows);
    }

    /** The first rows of {@code η − Λ·coefficients}, the gradient of the log likelihood. */
    double[] gradient(double[] coefficients, int rows) {
        double[] gradient = times(coefficients, rows);
        for (int i = 0; i < rows; i++) {
            gradient[i] = sums[size][i] - gradient[i];
        }
        return gradient;
    }

    /** {@code tr(Λ·K)}, for a symmetric block {@code K} that starts at this offset. */
    double trace(int offset, double[][] block) {
        double trace = 0;
        for (int i = 0; i < block.length; i++) {
            double[] row = sums[offset + i];
            for (int j = 0; j < i; j++) {
                trace += 2 * row[offset + j] * block[i][j];
            }
            trace += row[offset + i] * block[i][i];
        }
        return trace;
    }
}
