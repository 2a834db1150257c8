package dev.roime.domain.internal.math;

/**
 * What lies below 0 of a variable that is known by its first three cumulants, taken to be a shifted gamma variable
 * (Pearson's type III). The cost is bounded: the incomplete gamma function takes longer as the shape grows,
 * so a large shape uses the normal approximation of Wilson and Hilferty (1931).
 *
 * @param chance {@code P(Z < 0)}
 * @param shortfall {@code E[max(−Z, 0)]}
 * @param varianceAbove {@code Var(Z | Z > 0)}
 */
public record PearsonThree(double chance, double shortfall, double varianceAbove) {
    /** From this shape on, the approximation's error in a chance is below 5e-5. */
    private static final double LARGE_SHAPE = 128;

    /** This shape is as good as normal, and a larger one would lose digits in the density. */
    private static final double NORMAL_SHAPE = 1e6;

    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    // The rational function of Hart (1968) for the normal tail, highest power first.
    private static final double[] NUMERATOR = {
        3.52624965998911e-2,
        0.700383064443688,
        6.37396220353165,
        33.912866078383,
        112.079291497871,
        221.213596169931,
        220.206867912376
    };
    private static final double[] DENOMINATOR = {
        8.83883476483184e-2,
        1.75566716318264,
        16.064177579207,
        86.7807322029461,
        296.564248779674,
        637.333633378831,
        793.826512519948,
        440.413735824752
    };

    public static PearsonThree belowZero(double mean, double variance, double thirdCumulant) {
        if (!(variance > 0)) {
            return certain(mean, 0);
        }
        double shape = Math.min(NORMAL_SHAPE, 4 * variance * (variance / thirdCumulant) * (variance / thirdCumulant));
        // Z = mean + scale·(G − shape) for a standard gamma variable G, and Z = 0 where G is at the edge.
        double scale = Math.copySign(Math.sqrt(variance / shape), thirdCumulant);
        double edge = shape - mean / scale;
        if (!(edge > 0 && edge < Double.POSITIVE_INFINITY)) {
            return certain(mean, variance);
        }
        double chance;
        double edgeDensity;
        if (shape < LARGE_SHAPE) {
            GammaTail tail = GammaTail.at(shape, edge);
            chance = scale > 0 ? tail.below() : 1 - tail.below();
            edgeDensity = tail.weight();
        } else {
            double root = Math.exp(Math.log(edge / shape) / 3);
            double deviate = (root - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape);
            double bell = Math.exp(-deviate * deviate / 2);
            chance = normalBelow(scale > 0 ? deviate : -deviate, bell);
            edgeDensity = root * Math.sqrt(shape) * bell / ROOT_TWO_PI;
        }
        double boundary = Math.abs(scale) * edgeDensity;
        double lift = chance < 1 ? boundary / (1 - chance) : 0;
        return new PearsonThree(
                chance,
                Math.max(Math.max(0, -mean), boundary - mean * chance),
                chance < 1 ? variance + lift * (scale - mean - lift) : 0);
    }

    /** For a variable that lies on one side of 0. */
    private static PearsonThree certain(double mean, double variance) {
        return mean > 0 ? new PearsonThree(0, 0, variance) : new PearsonThree(1, -mean, 0);
    }

    /** Φ(x), given {@code exp(−x²/2)}. */
    private static double normalBelow(double x, double bell) {
        double tail = bell == 0 ? 0 : bell * polynomial(NUMERATOR, Math.abs(x)) / polynomial(DENOMINATOR, Math.abs(x));
        return x < 0 ? tail : 1 - tail;
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum = sum * x + coefficient;
        }
        return sum;
    }
}
