package dev.roime.domain.sales;

import java.util.Arrays;

/** Tells the periods in which a shop was closed from those in which it was open and happened to sell nothing. */
final class Closures {
    /** A silence in which this many lines were to be expected has a chance of under 1%. */
    private static final double EXPECTED_LINES = 5;

    /** A silence is also a closure if fewer than this many so long were to be expected in the whole history. */
    private static final double EXPECTED_SILENCES = 0.1;

    private Closures() {}

    /** Whether the shop was open in each of some consecutive periods, from the number of lines in each. */
    static boolean[] open(int[] lines) {
        long trading = Arrays.stream(lines).filter(count -> count > 0).count();
        // A trading period has one line by definition. The others bound the rate of a Poisson process from below.
        double rate = Arrays.stream(lines).asLongStream().sum() / (double) trading - 1;
        int silences = 0;
        for (int i = 0; i < lines.length; i++) {
            silences += lines[i] == 0 && (i == 0 || lines[i - 1] > 0) ? 1 : 0;
        }
        double chanceOfSilence = Math.min(1, silences / (double) trading);
        boolean[] open = new boolean[lines.length];
        Arrays.fill(open, true);
        int start = 0;
        for (int end = 0; end <= lines.length; end++) {
            if (end == lines.length || lines[end] > 0) {
                int length = end - start;
                if (length * rate >= EXPECTED_LINES
                        || trading * Math.pow(chanceOfSilence, length) < EXPECTED_SILENCES) {
                    Arrays.fill(open, start, end, false);
                }
                start = end + 1;
            }
        }
        return open;
    }
}
