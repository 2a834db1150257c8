package dev.roime.domain.internal.gaussian;

import java.io.Serializable;

/** A value of a curve beyond its coefficients: a weighted sum of a deviation, plus something new. Immutable. */
public final class Extrapolation implements Serializable {
    private static final long serialVersionUID = 1;

    final double[] weights;
    final double newVariance;

    Extrapolation(double[] weights, double newVariance) {
        this.weights = weights;
        this.newVariance = newVariance;
    }

    /** The variance of the part that no coefficient foretells. */
    public double newVariance() {
        return newVariance;
    }

    /** The sum with another curve of the same deviation. */
    public Extrapolation plus(Extrapolation other) {
        double[] sum = weights.clone();
        Symmetric.addScaled(sum, 1, other.weights);
        return new Extrapolation(sum, newVariance + other.newVariance);
    }

    public double of(double[] deviation) {
        return Symmetric.dot(weights, deviation);
    }
}
