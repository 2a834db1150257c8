package dev.roime.cli.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Numbers as people like to read them, the same in every locale. */
public final class Rounded {
    private static final int TYPED_DECIMALS = 4;
    private static final double SMALLEST_PLAIN = 1e-5;
    private static final double LARGEST_PLAIN = 1e13;

    private Rounded() {}

    /** Cents, or more for a price that is finer or for a very small sum. */
    public static String money(double value) {
        return atLeast(value, 2, 2);
    }

    /** A number of units, to a tenth. */
    public static String units(double value) {
        return atLeast(value, 1, 2);
    }

    /** Any other number: four significant digits, and no zeros after a value that is exact. */
    public static String number(double value) {
        return isPlain(value) && isTyped(value) ? places(value, typedDecimals(value)) : atLeast(value, 0, 4);
    }

    /** Like {@link #number}, but rounded to the side on which "below this" or "above this" stays true. */
    public static String limit(double value, RoundingMode side) {
        int scale = isPlain(value) ? decimalsFor(value, 4) : 2 - (int) Math.floor(Math.log10(Math.abs(value)));
        return number(BigDecimal.valueOf(value).setScale(scale, side).doubleValue());
    }

    /** A fraction as a percentage, to a tenth. */
    public static String percent(double fraction) {
        return places(100 * fraction, 1) + "%";
    }

    /** The empty string if there is no fraction. */
    public static String percent(OptionalDouble fraction) {
        return fraction.isPresent() ? percent(fraction.getAsDouble()) : "";
    }

    /** A change of a sum of money, with its sign. */
    public static String moneyChange(double change) {
        return signed(places(change, 2));
    }

    /** Puts a plus sign before a rounded change that is above zero. */
    public static String signed(String rounded) {
        boolean zero = rounded.chars().noneMatch(c -> c >= '1' && c <= '9');
        return zero || rounded.startsWith("-") ? rounded : "+" + rounded;
    }

    public static String whole(long value) {
        return grouped(Long.toString(value));
    }

    /** Exactly that many decimals, unless the value is too large to write out. */
    public static String places(double value, int decimals) {
        if (Math.abs(value) >= LARGEST_PLAIN) {
            return scientific(value);
        }
        return grouped(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
    }

    /** The fewest decimals that show the value to that many significant digits. */
    public static int decimalsFor(double value, int digits) {
        return value == 0 ? 0 : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
    }

    static String atLeast(double value, int decimals, int digits) {
        if (!isPlain(value)) {
            return scientific(value);
        }
        return places(value, Math.max(decimals, isTyped(value) ? typedDecimals(value) : decimalsFor(value, digits)));
    }

    private static boolean isPlain(double value) {
        return value == 0 || (Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN);
    }

    /** A short decimal was typed or set by a limit, and rounding it would show a price or a lot that is not allowed. */
    private static boolean isTyped(double value) {
        return typedDecimals(value) <= TYPED_DECIMALS && Math.abs(value) < 1e9;
    }

    private static int typedDecimals(double value) {
        return Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
    }

    private static String scientific(double value) {
        BigDecimal rounded = BigDecimal.valueOf(Math.max(-Double.MAX_VALUE, Math.min(value, Double.MAX_VALUE)))
                .round(new MathContext(3))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int firstDigit = plain.startsWith("-") ? 1 : 0;
        int point = plain.indexOf('.');
        for (int at = (point < 0 ? plain.length() : point) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
