package dev.roime.domain.internal.math;

import java.util.Arrays;

/**
 * {@code 1^e + 2^e + … + x^e}, continued to real {@code x ≥ 0}: from a table for small x, and by the Euler-Maclaurin
 * formula, to about twelve digits, beyond it. The table grows on demand, so an instance serves one thread.
 */
public final class PowerSum {
    /** The formula takes over from here. */
    private static final int ANCHOR = 32;

    private static final int LARGEST_TABLE = 1024;

    /** An exponent this near −1 has a logarithm for its integral. */
    private static final double HARMONIC = 1e-8;

    private final double exponent;
    private double[] sums = {0};
    private double offset = Double.NaN;

    public PowerSum(double exponent) {
        this.exponent = exponent;
    }

    /** {@code x^e}, and 0 for an empty sum. */
    public double lastTerm(double x) {
        return x == 0 ? 0 : exponent == 0 ? 1 : exponent == 1 ? x : Math.pow(x, exponent);
    }

    /** The sum for a whole x. Faster than {@link #at} over a run of neighbours. */
    public double atWhole(long x) {
        return x < LARGEST_TABLE && exponent != 0 && exponent != 1 ? table((int) x) : at((double) x);
    }

    public double at(double x) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? x : x * (x + 1) / 2;
        }
        if (x < ANCHOR) {
            int whole = (int) x;
            return table(whole) + (x - whole) * (table(whole + 1) - table(whole));
        }
        return offset() + expansion(x);
    }

    /** The x at which the sum has this value, for an exponent above −1. Beyond the table, by the midpoint rule. */
    public double inverse(double sum) {
        if (exponent == 0) {
            return sum;
        }
        if (sum < table(ANCHOR)) {
            int found = Arrays.binarySearch(sums, 0, ANCHOR + 1, sum);
            int whole = Math.max(0, found >= 0 ? found : -found - 2);
            return whole + (sum - sums[whole]) / (sums[whole + 1] - sums[whole]);
        }
        return Math.pow((sum - offset()) * (exponent + 1), 1 / (exponent + 1)) - 0.5;
    }

    private double offset() {
        if (Double.isNaN(offset)) {
            offset = table(ANCHOR) - expansion(ANCHOR);
        }
        return offset;
    }

    private double expansion(double x) {
        double e = exponent;
        double term = Math.pow(x, e);
        double integral = Math.abs(e + 1) < HARMONIC ? Math.log(x) : term * x / (e + 1);
        return integral + term * (0.5 + e / x * (1.0 / 12 - (e - 1) * (e - 2) / (720 * x * x)));
    }

    private double table(int x) {
        if (x >= sums.length) {
            int known = sums.length;
            sums = Arrays.copyOf(sums, Math.max(x + 1, Math.max(2 * known, ANCHOR + 1)));
            for (int i = known; i < sums.length; i++) {
                sums[i] = sums[i - 1] + Math.pow(i, exponent);
            }
        }
        return sums[x];
    }
}
