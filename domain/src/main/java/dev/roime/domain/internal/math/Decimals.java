package dev.roime.domain.internal.math;

import java.util.stream.DoubleStream;

/** Undoes the rounding error of a little arithmetic on decimals: 0.99 + 46 is 46.99, and 3 × 0.1 is 0.3. */
public final class Decimals {
    private static final int DIGITS = 15;
    private static final double LOG10_OF_TWO = Math.log10(2);
    private static final double[] EXACT_POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private Decimals() {}

    public static double tidy(double value) {
        return tidy(value, value);
    }

    /** The nearest decimal with as many places as 15 digits of {@code magnitude} have, for results of a subtraction. */
    public static double tidy(double value, double magnitude) {
        double places = DIGITS - 1 - exponent(Math.abs(magnitude));
        if (!(places >= 0 && places < EXACT_POWERS_OF_TEN.length)) {
            return value;
        }
        double power = EXACT_POWERS_OF_TEN[(int) places];
        return Math.rint(value * power) / power;
    }

    /** {@code ⌊log10 x⌋}. From 1 up it takes no logarithm, since searches round every price and lot that they try. */
    private static double exponent(double x) {
        if (!(x >= 1 && x < EXACT_POWERS_OF_TEN[DIGITS])) {
            return Math.floor(Math.log10(x));
        }
        int atLeast = (int) (Math.getExponent(x) * LOG10_OF_TWO);
        return x < EXACT_POWERS_OF_TEN[atLeast + 1] ? atLeast : atLeast + 1;
    }
}
