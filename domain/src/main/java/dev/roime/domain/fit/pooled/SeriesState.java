package dev.roime.domain.fit.pooled;

import dev.roime.domain.internal.gaussian.NormalEquations;
import dev.roime.domain.internal.gaussian.SparseRow;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * One series between two rounds: the fitted values at which the model is linearised next, as in iteratively reweighted
 * least squares. Immutable.
 */
final class SeriesState implements Serializable {
    private static final long serialVersionUID = 1;

    /** A series' scatter is drawn towards the shop's as if by this many periods. */
    private static final double PERIODS_OF_SHOP_NOISE = 15;

    /** The furthest that a log mean moves in a round, since a Newton step on an exponential can overshoot. */
    private static final double LONGEST_STEP = 2;

    /** The knots on both sides, the weekday and the cell. */
    private static final int TIME_ENTRIES = 4;

    final Observations data;
    final Noise noise;
    private final double[] logMeans;

    /** By observation, the fall in log sales that rivals would cause if diversion were 1. */
    private final double[] pressures;

    /** The start, halfway between each period's units and their mean. */
    SeriesState(Observations data) {
        this(data, Noise.FIRST_GUESS, new double[data.size()], new double[data.size()]);
        Arrays.setAll(logMeans, i -> Math.log((data.units(i) + Math.exp(data.offset(i))) / 2));
    }

    private SeriesState(Observations data, Noise noise, double[] logMeans, double[] pressures) {
        this.data = data;
        this.noise = noise;
        this.logMeans = logMeans;
        this.pressures = pressures;
    }

    double mean(int observation) {
        return Math.exp(logMeans[observation]);
    }

    /** The equations on the first {@code size} coefficients, with the others held at the group's. */
    NormalEquations equations(int size, double[] group) {
        NormalEquations equations = new NormalEquations(size);
        SparseRow row = newRow();
        for (int i = 0; i < logMeans.length; i++) {
            double mean = Math.exp(logMeans[i]);
            double residual = data.units(i) - mean;
            double information = mean * mean / noise.variance(mean);
            if (data.isTruncated(i)) {
                // The score and the information of a Poisson count of purchases that cannot be 0.
                double purchases = noise.purchases(mean);
                double chanceOfAny = -Math.expm1(-purchases);
                double share = (1 - purchases / Math.expm1(purchases)) / chanceOfAny;
                residual = (data.units(i) - mean / chanceOfAny) / share;
                information *= share;
            }
            double weight = information * Math.min(1, noise.residualLimit(mean) / Math.abs(residual));
            data.fill(row, i, pressures[i]);
            double known = data.offset(i) + row.dropFrom(size, group);
            equations.add(row, logMeans[i] + residual / mean - known, weight);
        }
        return equations;
    }

    /**
     * The state under new coefficients. What it says about the noise and the rivals is added to the product's sums.
     *
     * @param degreesOfFreedom what the coefficients took from this series, which makes its residuals too small
     */
    SeriesState next(
            double[] coefficients,
            double degreesOfFreedom,
            Noise shopNoise,
            IntToDoubleFunction pressureAtAge,
            Statistics sums) {
        int size = logMeans.length;
        double[] nextLogMeans = new double[size];
        double[] nextPressures = new double[size];
        double[] means = new double[size];
        double[] squares = new double[size];
        double unbiasing = size / Math.max(size - degreesOfFreedom, size / 4.0);
        double pearson = 0;
        SparseRow row = newRow();
        for (int i = 0; i < size; i++) {
            data.fill(row, i, pressures[i]);
            double step = data.offset(i) + row.dot(coefficients) - logMeans[i];
            nextLogMeans[i] = logMeans[i] + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
            means[i] = Math.exp(nextLogMeans[i]);
            double residual = Math.min(Math.abs(data.units(i) - means[i]), noise.residualLimit(means[i]));
            squares[i] = unbiasing * residual * residual;
            pearson += squares[i] / shopNoise.variance(means[i]);
            double lift = Math.exp(data.logLift(i, coefficients));
            sums.rivalry.add(data.ages[i], Math.exp(data.logLevel(i, coefficients)), lift);
            nextPressures[i] = pressureAtAge.applyAsDouble(data.ages[i]);
        }
        double dispersion = (pearson + PERIODS_OF_SHOP_NOISE) / (size + PERIODS_OF_SHOP_NOISE);
        for (int i = 0; i < size; i++) {
            sums.noise.add(means[i], squares[i] / dispersion, shopNoise);
        }
        return new SeriesState(data, shopNoise.times(dispersion), nextLogMeans, nextPressures);
    }

    private SparseRow newRow() {
        return new SparseRow(data.regressors.layout.effects() + TIME_ENTRIES);
    }
}
