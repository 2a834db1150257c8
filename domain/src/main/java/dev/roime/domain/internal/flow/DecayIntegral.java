package dev.roime.domain.internal.flow;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * {@code ∫ e^(av) / (1 + z·e^(bv)) dv} up to 0, for {@code a ≥ 1 ≥ b}, by Gauss-Legendre panels.
 *
 * <p>The poles lie at least π off the real axis, so twelve nodes on a panel of width 3 give about fifteen digits. The
 * panels are equal, so each node's exponentials pass from one panel to the next by a multiplication.
 */
final class DecayIntegral {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);
    private static final double NEGLIGIBLE_LOG = 37;

    private DecayIntegral() {}

    static double of(double a, double b, double z, double from) {
        if (!Double.isFinite(z)) {
            return Double.NaN;
        }
        double span = Math.min(-from, (NEGLIGIBLE_LOG + Math.log1p(z)) / a);
        int panels = (int) Math.ceil(span / Math.min(3, 8 / a));
        double width = span / Math.max(1, panels);
        double numeratorStep = Math.exp(-a * width);
        double denominatorStep = Math.exp(-b * width);
        double sum = 0;
        for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
            double v = -width * RULE.getPoint(node);
            double numerator = RULE.getWeight(node) * Math.exp(a * v);
            double spoiling = z * Math.exp(b * v);
            for (int panel = 0; panel < panels; panel++) {
                sum += numerator / (1 + spoiling);
                numerator *= numeratorStep;
                spoiling *= denominatorStep;
            }
        }
        return width * sum;
    }
}
