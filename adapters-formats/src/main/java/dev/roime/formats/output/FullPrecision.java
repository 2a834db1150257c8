package dev.roime.formats.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * A finite number as the shortest decimal that reads back the same, on every JDK. Zero has no sign.
 *
 * <p>This is the largest cost of a long plan. Where no exponent is written, the digits follow from one exact 128-bit
 * product, by the rule of Giulietti's Schubfach. Jackson's general form of it, which is several times slower, does the rest.
 */
final class FullPrecision {
    /** A sign, 7 digits, a point and 16 places. */
    static final int MAX_LENGTH = 25;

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

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private FullPrecision() {}

    static String text(double value) {
        byte[] ascii = new byte[MAX_LENGTH];
        return new String(ascii, 0, write(value, ascii, 0), StandardCharsets.ISO_8859_1);
    }

    /** Writes from {@code start} on, where there must be room for {@link #MAX_LENGTH} bytes, and returns the end. */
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
        return writeFraction(scaled - whole * powerOfTen(places), places, ascii, at);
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

    /** With the zeros that lead, and without those that trail. It has 9 to 19 places, of which 16 are written at once. */
    private static int writeFraction(long fraction, int places, byte[] ascii, int start) {
        int at = start;
        long rest = fraction;
        for (int place = places - 1; place >= 16; place--) {
            long digit = rest / powerOfTen(place);
            rest -= digit * powerOfTen(place);
            ascii[at++] = (byte) ('0' + digit);
        }
        rest *= powerOfTen(Math.max(0, 16 - places));
        long high = rest / EIGHT_DIGITS;
        EIGHT_BYTES.set(ascii, at, eightDigits(high));
        EIGHT_BYTES.set(ascii, at + 8, eightDigits(rest - high * EIGHT_DIGITS));
        int end = start + places;
        while (ascii[end - 1] == '0') {
            end--;
        }
        return end;
    }

    /** Splits the number into 2, 4 and then 8 lanes of one word. Each product and shift divides every lane at once. */
    private static long eightDigits(long number) {
        long tenThousands = (number * 109_951_163) >>> 40;
        long fours = tenThousands | ((number - 10_000 * tenThousands) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
        long twos = hundreds | ((fours - 100 * hundreds) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | ((twos - 10 * tens) << 8) | 0x3030_3030_3030_3030L;
    }

    private static long powerOfTen(int exponent) {
        return POWERS_OF_FIVE[exponent] << exponent;
    }
}
