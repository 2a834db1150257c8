package dev.roime.domain.internal.gaussian;

import java.io.Serializable;

/** For each variance component of a {@link Prior}, the observed and the expected squared deviation of its nodes. */
public final class SpreadSums implements Serializable {
    private static final long serialVersionUID = 1;

    final double[] observed;
    final double[] expected;
    long nodes;

    SpreadSums(int components) {
        observed = new double[components];
        expected = new double[components];
    }

    /** Adds the other's sums to these, and returns these. */
    public SpreadSums add(SpreadSums other) {
        Symmetric.addScaled(observed, 1, other.observed);
        Symmetric.addScaled(expected, 1, other.expected);
        nodes += other.nodes;
        return this;
    }
}
