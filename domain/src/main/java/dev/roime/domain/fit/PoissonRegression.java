package dev.roime.domain.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Fits {@code E[y] = exposure·exp(b₀ + Σ bⱼxⱼ)} by Newton's method on the Poisson likelihood, which is concave. Standard errors
 * are White's HC0, {@code (X'WX)⁻¹ X'diag((y−μ)²)X (X'WX)⁻¹} with {@code W = diag(μ)}, so they hold however much more
 * than a Poisson count the sales vary.
 */
final class PoissonRegression {
    private static final int MAX_STEPS = 100;
    private static final double CONVERGED = 1e-10;

    private final List<Regressor> regressors;
    private final double[][] x;
    private final double meanUnits;
    // As shares of their mean, so that the size of the sales does not matter either.
    private final double[] y;
    private final double[] fitted;
    private final double[] exposures;
    private RealMatrix covariance;
    private double[] coefficients;

    private PoissonRegression(double[] units, double[] exposures, List<Regressor> regressors) {
        this.exposures = exposures;
        this.regressors = regressors;
        meanUnits = Arrays.stream(units).average().orElseThrow();
        y = Arrays.stream(units).map(sold -> sold / meanUnits).toArray();
        double[] ones = new double[units.length];
        Arrays.fill(ones, 1);
        x = Stream.concat(Stream.<double[]>of(ones), regressors.stream().map(Regressor::scaled))
                .toArray(double[][]::new);
        fitted = new double[units.length];
        coefficients = new double[x.length];
        covariance = new Array2DRowRealMatrix(x.length, x.length);
    }

    /** Empty if the likelihood has no maximum that can be found. Some units must be above 0. */
    static Optional<PoissonRegression> fit(double[] units, double[] exposures, List<Regressor> regressors) {
        PoissonRegression regression = new PoissonRegression(units, exposures, regressors);
        try {
            return regression.converge() ? Optional.of(regression) : Optional.empty();
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    /** {@code b₀}, the log of the expected units where every regressor is 0. */
    double intercept() {
        return Math.log(meanUnits)
                + coefficients[0]
                - regressors.stream()
                        .mapToDouble(each -> coefficient(each) * each.mean())
                        .sum();
    }

    double coefficient(Regressor regressor) {
        return coefficients[1 + regressors.indexOf(regressor)] / regressor.spread();
    }

    double standardError(Regressor regressor) {
        int index = 1 + regressors.indexOf(regressor);
        return Math.sqrt(Math.max(0, covariance.getEntry(index, index))) / regressor.spread();
    }

    /** The fitted log mean as a function of the regressors' original values, in their order. */
    LinearPredictor predictor() {
        double[] slopes = regressors.stream().mapToDouble(this::coefficient).toArray();
        double[] means = regressors.stream().mapToDouble(Regressor::mean).toArray();
        double[][] unscaled = covariance.getData();
        for (int j = 0; j < x.length; j++) {
            for (int k = 0; k < x.length; k++) {
                unscaled[j][k] /= spread(j) * spread(k);
            }
        }
        return new LinearPredictor(Math.log(meanUnits) + coefficients[0], slopes, means, unscaled);
    }

    private double spread(int index) {
        return index == 0 ? 1 : regressors.get(index - 1).spread();
    }

    /** The standard deviation of the units around their fitted values. */
    double residualSd() {
        double squares =
                IntStream.range(0, y.length).mapToDouble(this::squaredResidual).sum();
        return meanUnits * Math.sqrt(squares / (y.length - x.length));
    }

    private boolean converge() {
        double likelihood = evaluate(coefficients);
        for (int count = 0; count < MAX_STEPS; count++) {
            DecompositionSolver information =
                    new CholeskyDecomposition(crossProducts(row -> fitted[row]), 0, 0).getSolver();
            RealVector step = information.solve(score());
            if (step.getLInfNorm() < CONVERGED) {
                RealMatrix bread = information.getInverse();
                covariance =
                        bread.multiply(crossProducts(this::squaredResidual)).multiply(bread);
                return Double.isFinite(covariance.getTrace());
            }
            likelihood = climb(step, likelihood);
        }
        return false;
    }

    /** Halves the step until the likelihood does not fall by more than its rounding error. */
    private double climb(RealVector step, double likelihood) {
        RealVector start = new ArrayRealVector(coefficients);
        double reached = Double.NaN;
        for (double share = 1; share > CONVERGED && !(reached >= likelihood - CONVERGED * y.length); share /= 2) {
            coefficients = start.combine(1, share, step).toArray();
            reached = evaluate(coefficients);
        }
        return reached;
    }

    /** Sets the fitted values, and returns the log-likelihood without its constant term. */
    private double evaluate(double[] trial) {
        double likelihood = 0;
        for (int row = 0; row < y.length; row++) {
            double logMean = 0;
            for (int j = 0; j < x.length; j++) {
                logMean += trial[j] * x[j][row];
            }
            fitted[row] = exposures[row] * Math.exp(logMean);
            likelihood += y[row] * logMean - fitted[row];
        }
        return likelihood;
    }

    private RealVector score() {
        double[] score = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            for (int row = 0; row < y.length; row++) {
                score[j] += x[j][row] * (y[row] - fitted[row]);
            }
        }
        return new ArrayRealVector(score, false);
    }

    private RealMatrix crossProducts(IntToDoubleFunction weight) {
        double[] weights = new double[y.length];
        Arrays.setAll(weights, weight);
        double[][] sums = new double[x.length][x.length];
        for (int j = 0; j < x.length; j++) {
            for (int k = 0; k <= j; k++) {
                double sum = 0;
                for (int row = 0; row < y.length; row++) {
                    sum += weights[row] * x[j][row] * x[k][row];
                }
                sums[j][k] = sum;
                sums[k][j] = sum;
            }
        }
        return new Array2DRowRealMatrix(sums, false);
    }

    private double squaredResidual(int row) {
        return (y[row] - fitted[row]) * (y[row] - fitted[row]);
    }
}
