package dev.roime.domain.internal.gaussian;

import java.io.Serializable;

/** One source of deviation, which moves a block of neighbouring coefficients. Immutable. */
public final class VarianceComponent implements Serializable {
    private static final long serialVersionUID = 1;

    final int offset;
    final double[] points;
    final Kernel kernel;
    final double[][] matrix;
    final double initialVariance;
    final boolean estimated;

    private VarianceComponent(int offset, double[] points, Kernel kernel, double spread, boolean estimated) {
        this.offset = offset;
        this.points = points;
        this.kernel = kernel;
        this.estimated = estimated;
        initialVariance = spread * spread;
        matrix = Symmetric.zero(points.length);
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = kernel.between(points[i], points[j]);
            }
        }
    }

    /** The deviation of one coefficient, whose standard deviation is estimated from a first guess. */
    public static VarianceComponent scalar(int index, double spread) {
        return curve(index, new double[1], Kernel.independent(), spread);
    }

    /** The same for a curve, whose values at these points are the coefficients from the offset on. */
    public static VarianceComponent curve(int offset, double[] points, Kernel kernel, double spread) {
        return new VarianceComponent(offset, points, kernel, spread, true);
    }

    /** This component with a spread that stays as it was given. */
    public VarianceComponent fixed() {
        return new VarianceComponent(offset, points, kernel, Math.sqrt(initialVariance), false);
    }
}
