package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.Timeline;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.Month;
import java.util.stream.IntStream;

/**
 * The shop's time. A period is known by its age: 0 is the last of the history, and those to come are below 0. A group's
 * common curve has a value for each cell, which is a week or one longer period. An item's own level is a line through
 * knots that lie further apart.
 *
 * @param periodDays for periods of unknown length, a guess
 * @param dated whether that length is known, so that there are years and weekdays
 * @param onCalendar whether times are days since 1970, so that there are months
 * @param periods how many are fitted
 */
record TimeGrid(int lastTime, double step, double periodDays, boolean dated, boolean onCalendar, int periods)
        implements Serializable {
    static final int WEEKDAYS = 7;
    private static final double YEAR_DAYS = 365.25;

    /** Work grows with the square of the cells, and sales of over five years ago say little about today. */
    private static final int MOST_CELLS = 262;

    private static final int FEWEST_PERIODS = 4;
    private static final int MOST_KNOTS = 20;

    /** Knots are this many periods apart, but at most a quarter of a year. */
    private static final int KNOT_PERIODS = 8;

    static TimeGrid of(Survey survey) {
        int lastTime = Math.max(survey.lastTime, -Integer.MAX_VALUE / 2);
        long span = 1 + Math.max(0, Math.round(((double) lastTime - survey.firstTime) / survey.step));
        boolean dated = survey.periodDays > 0;
        double days = dated ? survey.periodDays : span > MOST_CELLS ? 1 : WEEKDAYS;
        return new TimeGrid(lastTime, survey.step, days, dated, survey.timeline == Timeline.DATES, (int)
                Math.min(span, (long) MOST_CELLS * cellPeriods(days)));
    }

    int age(int time) {
        return (int) Math.round(((double) lastTime - time) / step);
    }

    /** The whole number of periods, at least one, nearest to this many days. */
    int periodsIn(double days) {
        return (int) Math.max(1, Math.round(days / periodDays));
    }

    /** The time in years from the last period, which is below 0 in the history. */
    double years(double age) {
        return -age * periodDays / YEAR_DAYS;
    }

    /** The calendar month at a time in {@link #years}. */
    Month month(double years) {
        return LocalDate.ofEpochDay(lastTime + Math.round(years * YEAR_DAYS)).getMonth();
    }

    /** Whether the whole history cannot even tell usual sales from those of its weekdays or of one odd period. */
    boolean isTooShort() {
        return periods < FEWEST_PERIODS || (dated && periods * periodDays < 2 * WEEKDAYS);
    }

    boolean hasWeekdays() {
        return dated && periodDays == 1;
    }

    /** Counted from that of the last period. */
    int weekday(int age) {
        return Math.floorMod(age, WEEKDAYS);
    }

    int cell(int age) {
        return Math.floorDiv(age, cellPeriods(periodDays));
    }

    int cells() {
        return cell(periods - 1) + 1;
    }

    double cellYears() {
        return years(-cellPeriods(periodDays));
    }

    double cellTime(int cell) {
        return -cell * cellYears();
    }

    double[] cellTimes() {
        return IntStream.range(0, cells()).mapToDouble(this::cellTime).toArray();
    }

    int knotSpacing() {
        return Math.max(Math.min(KNOT_PERIODS, periodsIn(YEAR_DAYS / 4)), (periods - 1) / (MOST_KNOTS - 1) + 1);
    }

    int knots() {
        return (periods - 1) / knotSpacing() + 2;
    }

    double[] knotTimes() {
        return IntStream.range(0, knots())
                .mapToDouble(knot -> years(knot * knotSpacing()))
                .toArray();
    }

    static int cellPeriods(double periodDays) {
        return (int) Math.max(1, Math.round(WEEKDAYS / periodDays));
    }
}
