package dev.roime.domain.internal.gaussian;

import java.util.Arrays;

/**
 * Symmetric matrices, kept as their lower triangle: row {@code i} has {@code i + 1} entries. A fit factors several for
 * each item in each round, so these work in place and without the checks and copies of Hipparchus's matrices.
 */
public final class Symmetric {
    private Symmetric() {}

    public static double[][] zero(int size) {
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++) {
            matrix[i] = new double[i + 1];
        }
        return matrix;
    }

    public static double get(double[][] matrix, int i, int j) {
        return i >= j ? matrix[i][j] : matrix[j][i];
    }

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0, end = Math.min(first.length, second.length); i < end; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** Adds a multiple of the source to the target, as far as both reach. */
    public static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0, end = Math.min(target.length, source.length); i < end; i++) {
            target[i] += factor * source[i];
        }
    }

    /** The first rows of the product. A short vector counts as padded with zeros. */
    static double[] times(double[][] matrix, double[] vector, int rows) {
        double[] product = new double[rows];
        for (int i = 0, end = Math.max(rows, vector.length); i < end; i++) {
            if (i < vector.length && vector[i] != 0) {
                double[] row = matrix[i];
                double factor = vector[i];
                for (int j = 0, before = Math.min(i, rows); j < before; j++) {
                    product[j] += factor * row[j];
                }
            }
            if (i < rows) {
                product[i] += dot(matrix[i], vector);
            }
        }
        return product;
    }

    /** Overwrites a positive definite matrix with its Cholesky factor {@code L}, so that it was {@code L·Lᵀ}. */
    static void factor(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j <= i; j++) {
                double[] other = matrix[j];
                double rest = row[j];
                for (int k = 0; k < j; k++) {
                    rest -= row[k] * other[k];
                }
                // Rounding can take a pivot to 0 or below; it is then held at the size of that rounding.
                row[j] = j < i ? rest / other[j] : Math.sqrt(Math.max(rest, Math.ulp(row[j])));
            }
        }
    }

    /** Overwrites the rows with {@code L⁻¹} times them. */
    static void solveLower(double[][] factor, double[][] rows) {
        for (int i = 0; i < factor.length; i++) {
            double[] row = rows[i];
            for (int k = 0; k < i; k++) {
                if (factor[i][k] != 0) {
                    addScaled(row, -factor[i][k], rows[k]);
                }
            }
            double scale = 1 / factor[i][i];
            for (int j = 0; j < row.length; j++) {
                row[j] *= scale;
            }
        }
    }

    /** {@code (LLᵀ)⁻¹} times the vector. */
    static double[] solve(double[][] factor, double[] vector) {
        double[] solution = vector.clone();
        for (int i = 0; i < factor.length; i++) {
            for (int k = 0; k < i; k++) {
                solution[i] -= factor[i][k] * solution[k];
            }
            solution[i] /= factor[i][i];
        }
        for (int i = factor.length - 1; i >= 0; i--) {
            solution[i] /= factor[i][i];
            for (int k = 0; k < i; k++) {
                solution[k] -= factor[i][k] * solution[i];
            }
        }
        return solution;
    }

    /** Adds {@code sign·RᵀR} to the matrix. Four rows of {@code R} go at once, which halves the time. */
    static void addGram(double[][] matrix, double sign, double[][] rows) {
        int r = 0;
        for (; r + 4 <= rows.length; r += 4) {
            addGramOfFour(matrix, sign, rows[r], rows[r + 1], rows[r + 2], rows[r + 3]);
        }
        for (; r < rows.length; r++) {
            for (int i = 0; i < matrix.length; i++) {
                addScaled(matrix[i], sign * rows[r][i], rows[r]);
            }
        }
    }

    private static void addGramOfFour(double[][] matrix, double sign, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            double ai = sign * a[i];
            double bi = sign * b[i];
            double ci = sign * c[i];
            double di = sign * d[i];
            for (int j = 0; j < row.length; j++) {
                row[j] += ai * a[j] + bi * b[j] + ci * c[j] + di * d[j];
            }
        }
    }

    static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    static double[][] inverse(double[][] matrix) {
        double[][] factor = copy(matrix);
        factor(factor);
        double[][] rows = new double[matrix.length][matrix.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i][i] = 1;
        }
        solveLower(factor, rows);
        double[][] inverse = zero(matrix.length);
        addGram(inverse, 1, rows);
        return inverse;
    }
}
