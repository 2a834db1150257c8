package dev.roime.domain.internal.text;

import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;

/** Writes numbers for messages, the same in every locale. */
public final class Numerals {
    private static final int DIGITS = 4;

    private Numerals() {}

    /** The value as a user would have typed it: 20, not 20.0. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** The value to four significant digits, or to a whole number where it has more than four. */
    public static String rounded(double value) {
        return rounded(value, Math::rint);
    }

    /** Rounded so that "below this" stays true. */
    public static String roundedDown(double value) {
        return rounded(value, Math::floor);
    }

    /** Rounded so that "above this" stays true. */
    public static String roundedUp(double value) {
        return rounded(value, Math::ceil);
    }

    public static String percent(double fraction) {
        return rounded(100 * fraction) + "%";
    }

    private static String rounded(double value, DoubleUnaryOperator toWhole) {
        if (value == 0 || !Double.isFinite(value)) {
            return exact(value);
        }
        int scale = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (scale < 0 && scale > -9) {
            scale = 0;
        }
        // In two steps, because 10^scale alone overflows for the smallest values.
        double digits = value * Math.pow(10, scale >> 1) * Math.pow(10, scale - (scale >> 1));
        return write(BigDecimal.valueOf((long) toWhole.applyAsDouble(digits), scale));
    }

    private static String write(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        int exponent = shortest.precision() - shortest.scale();
        return exponent > -6 && exponent < 16 ? shortest.toPlainString() : shortest.toString();
    }
}
