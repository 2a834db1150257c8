package dev.roime.formats.output;

import com.fasterxml.jackson.core.io.NumberOutput;

/** A finite number as the shortest decimal that reads back the same, on every JDK. Zero has no sign. */
final class FullPrecision {
    private static final double LARGEST_WHOLE = 1e15;

    private FullPrecision() {}

    /** Whether the value is written without a fraction: 144, not 144.0. */
    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
    }

    static String text(double value) {
        return isWhole(value) ? NumberOutput.toString((long) value) : NumberOutput.toString(value, true);
    }
}
