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

    public double of(double[] deviation) {
        return Symmetric.dot(weights, deviation);
    }
}
