package dev.roime.domain.sales;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The days on which a store was open, and what each weekday counts for in its usual week. */
final class OpeningDays {
    private static final int WEEK = 7;

    /** A weekday is a closing day if it traded less than a tenth as often as the others did. */
    private static final double SELDOM = 0.1;

    /** The others must have traded this often, or the silence may be chance. */
    private static final double OFTEN_ENOUGH = 5;

    /** A weekday that is open, or closed, in all but this share of weeks is always so in a usual week. */
    private static final double EXCEPTIONS = 0.15;

    /** A weekday's weight is drawn towards the mean of all days, as if by this many days of evidence. */
    private static final double PRIOR_DAYS = 2;

    private final int first;
    private final boolean[] open;
    private final double[] chanceOfOpening = new double[WEEK];
    private final double[] weight = new double[WEEK];

    /** For the days from {@code first} to {@code last}, which hold all of the calendar's. */
    OpeningDays(TradingCalendar calendar, int first, int last) {
        this.first = first;
        int[] lines = new int[last - first + 1];
        int[] traded = calendar.times();
        int[] tradingDays = new int[WEEK];
        for (int i = 0; i < traded.length; i++) {
            lines[traded[i] - first] = calendar.lines(i);
            tradingDays[SalesSchema.weekday(traded[i])]++;
        }
        int[] candidates = IntStream.range(0, lines.length)
                .filter(day -> lines[day] > 0 || !isClosingDay(tradingDays, SalesSchema.weekday(first + day)))
                .toArray();
        boolean[] openCandidates =
                Closures.open(Arrays.stream(candidates).map(day -> lines[day]).toArray());
        open = new boolean[lines.length];
        for (int i = 0; i < candidates.length; i++) {
            open[candidates[i]] = openCandidates[i];
        }
        weighWeekdays(lines);
    }

    boolean isOpen(int day) {
        return day >= first && day - first < open.length && open[day - first];
    }

    /** The share of a usual week's days that are open. */
    double openShare() {
        return Arrays.stream(chanceOfOpening).sum() / WEEK;
    }

    /** The trade to expect from {@code start} up to but not including {@code end}, in days of a usual week's mean. */
    double tradingDays(int start, int end) {
        double usualWeek = IntStream.range(0, WEEK)
                .mapToDouble(weekday -> chanceOfOpening[weekday] * weight[weekday])
                .sum();
        double trade = IntStream.range(start, end)
                .filter(this::isOpen)
                .mapToDouble(day -> weight[SalesSchema.weekday(day)])
                .sum();
        return WEEK * trade / usualWeek;
    }

    private static boolean isClosingDay(int[] tradingDays, int weekday) {
        double others = (Arrays.stream(tradingDays).sum() - tradingDays[weekday]) / (WEEK - 1.0);
        return others >= OFTEN_ENOUGH && tradingDays[weekday] < SELDOM * others;
    }

    /** Weeks that were closed throughout are unknown, and say nothing of the usual week. */
    private void weighWeekdays(int[] lines) {
        double[] days = new double[WEEK];
        double[] openDays = new double[WEEK];
        double[] trade = new double[WEEK];
        for (int day = first; day < first + open.length; day++) {
            int weekday = SalesSchema.weekday(day);
            if (IntStream.range(day - weekday, day - weekday + WEEK).anyMatch(this::isOpen)) {
                days[weekday]++;
                openDays[weekday] += isOpen(day) ? 1 : 0;
                trade[weekday] += lines[day - first];
            }
        }
        double meanDay = Arrays.stream(trade).sum() / Arrays.stream(openDays).sum();
        // In a shop that trades on few days, even its best weekday may be an exception.
        double commonest = IntStream.range(0, WEEK)
                .mapToDouble(weekday -> days[weekday] == 0 ? 1 : openDays[weekday] / days[weekday])
                .max()
                .orElseThrow();
        for (int weekday = 0; weekday < WEEK; weekday++) {
            double share = days[weekday] == 0 ? 1 : openDays[weekday] / days[weekday];
            boolean never = share < EXCEPTIONS && commonest > 1 - EXCEPTIONS;
            chanceOfOpening[weekday] = share > 1 - EXCEPTIONS ? 1 : never ? 0 : share;
            weight[weekday] = (trade[weekday] + PRIOR_DAYS * meanDay) / (openDays[weekday] + PRIOR_DAYS);
        }
    }
}
