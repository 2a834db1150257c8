package dev.roime.formats.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * A finite number as the shortest decimal that reads back the same, on every JDK. Zero has no sign.
 *
 * <p>This is the largest cost of a long plan. Where no exponent is written, the digits follow from one exact 128-bit
 * product, by the rule of Giulietti's Schubfach. Jackson's general form of it, which is several times slower, does the rest.
 */
final class FullPrecision {
    /** As in {@code -2.2250738585072014E-308}. */
    static final int MAX_LENGTH = 24;

    private static final double LARGEST_WHOLE = 1e15;
    private static final double PLAIN_FROM = 1e-3;
    private static final double PLAIN_BELOW = 1e7;
    private static final long EIGHT_DIGITS = 100_000_000;
    private static final int FRACTION_BITS = 52;
    private static final long LEADING_BIT = 1L << FRACTION_BITS;

    /** log₁₀ 2 in units of 2⁻¹⁸. */
    private static final int LOG_TWO = 78_913;

    private static final long[] POWERS_OF_FIVE =
            LongStream.iterate(1, power -> 5 * power).limit(20).toArray();

    private FullPrecision() {}

    static String text(double value) {
        byte[] ascii = new byte[MAX_LENGTH];
        return new String(ascii, 0, write(value, ascii, 0), StandardCharsets.ISO_8859_1);
    }

    /** Writes at most {@link #MAX_LENGTH} characters from {@code start} on, and returns where they end. */
    static int write(double value, byte[] ascii, int start) {
        double size = Math.abs(value);
        long whole = (long) size;
        int at = start;
        if (value < 0) {
            ascii[at++] = '-';
        }
        if (size == (double) whole && size < LARGEST_WHOLE) {
            return NumberOutput.outputLong(whole, ascii, at);
        }
        long significand = (Double.doubleToRawLongBits(size) & (LEADING_BIT - 1)) | LEADING_BIT;
        // Below a power of two the doubles lie twice as close, which the rule here does not allow for.
        if (size < PLAIN_FROM || size >= PLAIN_BELOW || significand == LEADING_BIT) {
            byte[] general = NumberOutput.toString(size, true).getBytes(StandardCharsets.ISO_8859_1);
            System.arraycopy(general, 0, ascii, at, general.length);
            return at + general.length;
        }
        int binaryPlaces = FRACTION_BITS - Math.getExponent(size);
        int places = ((binaryPlaces * LOG_TWO) >> 18) + 1;
        long scaled = shortest(significand, binaryPlaces, places);
        at = NumberOutput.outputInt((int) whole, ascii, at);
        ascii[at++] = '.';
        return writeFraction(scaled - ((whole * POWERS_OF_FIVE[places]) << places), places, ascii, at);
    }

    /**
     * The digits of {@code significand / 2^binaryPlaces} times {@code 10^places}. At that scale neighbouring doubles are 1
     * to 10 apart, so at most one multiple of 10 reads back as the same double, and the nearest whole number always does.
     */
    private static long shortest(long significand, int binaryPlaces, int places) {
        long gap = POWERS_OF_FIVE[places];
        int shift = binaryPlaces - places;
        long low = significand * gap;
        long floor = (Math.multiplyHigh(significand, gap) << (Long.SIZE - shift)) | (low >>> shift);
        // Distances are in units of 2^-shift, in which the next double is one gap away.
        long one = 1L << shift;
        long rest = low & (one - 1);
        long lastDigit = floor % 10;
        long aboveTen = lastDigit * one + rest;
        if (2 * aboveTen < gap) {
            return floor - lastDigit;
        }
        if (2 * (10 * one - aboveTen) < gap) {
            return floor - lastDigit + 10;
        }
        // A tie goes to the even digit.
        return 2 * rest + (floor & 1) > one ? floor + 1 : floor;
    }

    /** With the zeros that lead, and without those that trail. It has 9 to 19 places. */
    private static int writeFraction(long fraction, int places, byte[] ascii, int start) {
        int end = start + places;
        long high = fraction / EIGHT_DIGITS;
        writeEight((int) (fraction - high * EIGHT_DIGITS), ascii, end - 8);
        int at = end - 8;
        if (places >= 16) {
            at -= 8;
            writeEight((int) (high % EIGHT_DIGITS), ascii, at);
            high /= EIGHT_DIGITS;
        }
        for (int rest = (int) high; at > start; rest /= 10) {
            ascii[--at] = (byte) ('0' + rest % 10);
        }
        while (ascii[end - 1] == '0') {
            end--;
        }
        return end;
    }

    private static void writeEight(int number, byte[] ascii, int at) {
        writeFour(number / 10_000, ascii, at);
        writeFour(number % 10_000, ascii, at + 4);
    }

    /** The four do not wait for each other, as digits in a loop would. */
    private static void writeFour(int number, byte[] ascii, int at) {
        int thousands = number / 1000;
        int hundreds = number / 100;
        int tens = number / 10;
        ascii[at] = (byte) ('0' + thousands);
        ascii[at + 1] = (byte) ('0' + hundreds - 10 * thousands);
        ascii[at + 2] = (byte) ('0' + tens - 10 * hundreds);
        ascii[at + 3] = (byte) ('0' + number - 10 * tens);
    }
}
