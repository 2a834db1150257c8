package dev.roime.domain.internal.flow;

import dev.roime.domain.internal.math.Exponentials;

/**
 * {@code ∫ e^(av) / (1 + z·e^(bv)) dv} up to 0, for {@code a ≥ 1 ≥ b}: by its series in a small
 * z, and otherwise by Gauss-Legendre panels.
 *
 * <p>The poles lie at least π off the real axis, so twelve nodes on a panel of width 3 give about fifteen digits. The
 * panels are equal, so each node's exponentials pass from one panel to the next by a multiplication.
 */
final class DecayIntegral {
    // The rule on [0, 1]. Hipparchus takes a fifth of a second to set up the factory that computes it.
    private static final double[] NODES = {
        0.009219682876640378,
        0.0479413718147626,
        0.11504866290284765,
        0.20634102285669126,
        0.31608425050090994,
        0.43738329574426554,
        0.5626167042557344,
        0.6839157494990901,
        0.7936589771433087,
        0.8849513370971523,
        0.9520586281852375,
        0.9907803171233596
    };
    private static final double[] WEIGHTS = {
        0.023587668193255706,
        0.05346966299765953,
        0.08003916427167321,
        0.10158371336153287,
        0.1167462682691773,
        0.12457352290670134,
        0.12457352290670134,
        0.1167462682691773,
        0.10158371336153287,
        0.08003916427167321,
        0.05346966299765953,
        0.023587668193255706
    };

    private static final double NEGLIGIBLE_LOG = 37;

    private static final double SERIES_BELOW = 0.5;
    private static final double NEGLIGIBLE = 1e-16;

    private DecayIntegral() {}

    static double of(double a, double b, double z, double from) {
        if (!Double.isFinite(z)) {
            return Double.NaN;
        }
        if (z < SERIES_BELOW) {
            return series(a, b, z, from);
        }
        double span = Math.min(-from, (NEGLIGIBLE_LOG + Math.log1p(z)) / a);
        int panels = (int) Math.ceil(span / Math.min(3, 8 / a));
        double width = span / Math.max(1, panels);
        double numeratorStep = Math.exp(-a * width);
        double denominatorStep = Math.exp(-b * width);
        double sum = 0;
        for (int node = 0; node < NODES.length; node++) {
            double v = -width * NODES[node];
            double numerator = WEIGHTS[node] * Math.exp(a * v);
            double spoiling = z * Math.exp(b * v);
            for (int panel = 0; panel < panels; panel++) {
                sum += numerator / (1 + spoiling);
                numerator *= numeratorStep;
                spoiling *= denominatorStep;
            }
        }
        return width * sum;
    }

    /** {@code Σ (−z)ⁿ·(1 − e^((a+nb)·from)) / (a+nb)}. Each bracket follows from the last by a sum, so none cancels. */
    private static double series(double a, double b, double z, double from) {
        double drop = Exponentials.oneMinusExp(a * from);
        double furtherDrop = Exponentials.oneMinusExp(b * from);
        double sum = 0;
        double rate = a;
        for (double power = 1; Math.abs(power) > NEGLIGIBLE; power *= -z) {
            sum += power * drop / rate;
            drop += (1 - drop) * furtherDrop;
            rate += b;
        }
        return sum;
    }
}
