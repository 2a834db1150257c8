package dev.roime.domain.fit;

import dev.roime.domain.item.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often a history has a row.
 *
 * @param step the length of a period, in the units of the history's times
 * @param period its name, if it has one
 */
public record Cadence(double step, Optional<Period> period) {
    private static final Cadence UNNAMED = new Cadence(1, Optional.empty());

    /** The share of gaps that must agree, which leaves room for holidays and for weeks split at a year's end. */
    private static final double MOST = 0.8;

    /** Takes distinct times in rising order. */
    public static Cadence of(Timeline timeline, int[] times) {
        return switch (timeline) {
            case DATES -> times.length < 2 ? UNNAMED : ofDates(times);
            case DAYS -> ofDates(times);
            case WEEKS -> new Cadence(1, Optional.of(Period.WEEK));
            case MONTHS -> new Cadence(1, Optional.of(Period.MONTH));
            case PERIODS, NONE -> UNNAMED;
        };
    }

    /** The number of periods from one time to a later one. */
    public long periodsBetween(int earlier, int later) {
        return Math.round(((double) later - earlier) / step);
    }

    private static Cadence ofDates(int[] days) {
        int[] gaps = IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
        // Missing rows only lengthen gaps, so a short gap is the one to go by.
        int usual = gaps.length == 0 ? 1 : gaps[gaps.length / 4];
        boolean wholeWeeks = mostly(gaps, 7, 0);
        if (wholeWeeks && usual == 7) {
            return of(Period.WEEK);
        }
        for (Period period : List.of(Period.MONTH, Period.YEAR)) {
            double length = period.in(Period.DAY);
            boolean fourWeekly = wholeWeeks && gaps.length > 3 && gaps[0] == gaps[(int) (MOST * gaps.length)];
            if (Math.abs(usual - length) <= 3 && mostly(gaps, length, 5) && !fourWeekly) {
                return of(period);
            }
        }
        if (usual > 1 && mostly(gaps, usual, usual / 10.0)) {
            return new Cadence(usual, Optional.empty());
        }
        return of(longestThatDivides(gaps));
    }

    /** For a slow seller, whose rows are so few that hardly two are in neighbouring periods. */
    private static Period longestThatDivides(int[] gaps) {
        return Stream.of(Period.YEAR, Period.MONTH, Period.WEEK)
                .filter(period -> gaps.length > 0 && mostly(gaps, period.in(Period.DAY), period == Period.WEEK ? 0 : 3))
                .findFirst()
                .orElse(Period.DAY);
    }

    private static Cadence of(Period period) {
        return new Cadence(period.in(Period.DAY), Optional.of(period));
    }

    private static boolean mostly(int[] gaps, double length, double slack) {
        long multiples = Arrays.stream(gaps)
                .filter(gap -> Math.abs(Math.IEEEremainder(gap, length)) <= slack && gap > length / 2)
                .count();
        return multiples >= MOST * gaps.length;
    }
}
