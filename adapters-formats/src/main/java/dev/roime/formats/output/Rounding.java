package dev.roime.formats.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people. It avoids {@code String.format}, which is slow to load and follows the locale. */
final class Rounding {
    private static final int SIGNIFICANT_DIGITS = 4;
    private static final BigDecimal SMALLEST_PLAIN = new BigDecimal("1e-6");
    private static final BigDecimal LARGEST_PLAIN = new BigDecimal("1e15");

    private Rounding() {}

    static String toDecimals(double value, int decimals) {
        return toDecimals(BigDecimal.valueOf(value), decimals);
    }

    static String toPercent(double fraction) {
        return toDecimals(BigDecimal.valueOf(fraction).scaleByPowerOfTen(2), 2) + "%";
    }

    static String toSignificant(double value) {
        return toSignificant(BigDecimal.valueOf(value), SIGNIFICANT_DIGITS);
    }

    /** A value too small for its decimals keeps two digits, so that it never reads as zero. */
    private static String toDecimals(BigDecimal value, int decimals) {
        boolean tooSmall = value.signum() != 0 && value.abs().compareTo(BigDecimal.ONE.movePointLeft(decimals)) < 0;
        return tooSmall || value.abs().compareTo(LARGEST_PLAIN) >= 0
                ? toSignificant(value, tooSmall ? 2 : SIGNIFICANT_DIGITS)
                : grouped(value.setScale(decimals, RoundingMode.HALF_UP));
    }

    private static String toSignificant(BigDecimal value, int digits) {
        if (value.signum() == 0) {
            return "0";
        }
        BigDecimal size = value.abs();
        if (size.compareTo(SMALLEST_PLAIN) < 0 || size.compareTo(LARGEST_PLAIN) >= 0) {
            return value.round(new MathContext(digits)).stripTrailingZeros().toString();
        }
        int wholeDigits = value.precision() - value.scale();
        return grouped(
                value.round(new MathContext(Math.max(digits, wholeDigits))).stripTrailingZeros());
    }

    private static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.toPlainString());
        int point = text.indexOf(".");
        int firstDigit = value.signum() < 0 ? 1 : 0;
        for (int at = (point < 0 ? text.length() : point) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
