package dev.roime.domain.sales;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The days that a history is about. One line with a mistyped year would otherwise move its end, and with it the season
 * that is planned for.
 *
 * @param from with {@code to}, far enough from the history to hold its first and last periods whole
 */
public record DateSpan(int from, int to) {
    /** So many lines at each end, or this share of all, may be strays. */
    private static final int FEW = 2;

    private static final double RARE = 0.002;
    private static final int LINES_NEEDED = 30;

    /** Strays lie beyond a silence of this many days, and this many times the longest within the history. */
    private static final int SHORTEST_GAP = 120;

    private static final int OVER_OTHER_GAPS = 6;

    /** Present if a calendar of dates has lines outside it. */
    public static Optional<DateSpan> withoutStrays(TradingCalendar calendar) {
        int[] days = calendar.times();
        long lines = IntStream.range(0, days.length).mapToLong(calendar::lines).sum();
        if (lines < LINES_NEEDED) {
            return Optional.empty();
        }
        double most = Math.max(FEW, RARE * lines);
        int first = firstBeyond(most, calendar, 0, 1);
        int last = firstBeyond(most, calendar, days.length - 1, -1);
        long longest = IntStream.range(first, last)
                .map(i -> days[i + 1] - days[i])
                .max()
                .orElse(0);
        long gap = Math.max(SHORTEST_GAP, OVER_OTHER_GAPS * longest);
        while (first > 0 && days[first] - days[first - 1] < gap) {
            first--;
        }
        while (last + 1 < days.length && days[last + 1] - days[last] < gap) {
            last++;
        }
        return first == 0 && last == days.length - 1
                ? Optional.empty()
                : Optional.of(new DateSpan(days[first] - SHORTEST_GAP / 2, days[last] + SHORTEST_GAP / 2));
    }

    private static int firstBeyond(double lines, TradingCalendar calendar, int start, int step) {
        int position = start;
        for (long passed = calendar.lines(start); passed <= lines; passed += calendar.lines(position)) {
            position += step;
        }
        return position;
    }
}
