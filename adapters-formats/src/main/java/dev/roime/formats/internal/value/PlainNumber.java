package dev.roime.formats.internal.value;

import com.fasterxml.jackson.core.io.NumberInput;

/** The quick way through the common cell, which is digits with at most one mark. All else is {@link Numeral}'s. */
public final class PlainNumber {
    /** A whole number of up to this many digits is exact as a double, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 40;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private PlainNumber() {}

    /**
     * The value of the characters, or NaN if they need a closer look.
     *
     * @param decided the decimal mark if it is known, or else 0
     */
    public static double parse(char[] chars, int start, int end, char decided) {
        long digits = 0;
        int mark = -1;
        for (int i = start; i < end; i++) {
            char c = chars[i];
            if (Digits.isDigit(c)) {
                digits = digits * 10 + (c - '0');
            } else if (mark < 0 && (decided == 0 ? c == '.' || c == ',' : c == decided)) {
                mark = i;
            } else {
                return Double.NaN;
            }
        }
        int count = mark < 0 ? end - start : end - start - 1;
        int decimals = mark < 0 ? 0 : end - mark - 1;
        if (count == 0 || (decided == 0 && Digits.couldGroup(chars[start], count - decimals, decimals))) {
            return Double.NaN;
        }
        if (count <= EXACT_DIGITS) {
            return (double) digits / POWERS_OF_TEN[decimals];
        }
        return count <= LONGEST && (mark < 0 || chars[mark] == '.')
                ? NumberInput.parseDouble(chars, start, end - start, true)
                : Double.NaN;
    }
}
