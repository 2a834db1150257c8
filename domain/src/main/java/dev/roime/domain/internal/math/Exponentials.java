package dev.roime.domain.internal.math;

/** Functions of the exponential that keep their relative accuracy where the plain formula cancels or overflows. */
public final class Exponentials {
    private Exponentials() {}

    /** {@code 1 − e^x} for {@code x ≤ 0}. {@code Math.expm1} is several times slower, so it serves only near 0. */
    public static double oneMinusExp(double x) {
        return x < -0.25 ? 1 - Math.exp(x) : -Math.expm1(x);
    }

    /**
     * The {@code v} with {@code v + e^v = t}, which is {@code ln W₀(e^t)} for Lambert's W. Neither {@code e^t} nor W is
     * formed, so nothing overflows. Halley's method triples the correct digits with each step, and from this start
     * three steps reach the last place.
     */
    public static double logLambertOfExp(double t) {
        double v = t > 1 ? Math.log(t - Math.log(t) * t / (1 + t)) : t - Math.exp(t) / (1 + 0.6 * Math.exp(t));
        for (int step = 0; step < 3; step++) {
            double w = Math.exp(v);
            double newton = (v + w - t) / (1 + w);
            v -= newton / (1 - 0.5 * newton * w / (1 + w));
        }
        return v;
    }
}
