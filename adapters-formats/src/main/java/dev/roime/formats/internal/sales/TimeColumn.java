package dev.roime.formats.internal.sales;

import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import dev.roime.formats.input.DateOrder;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.value.Typography;
import dev.roime.formats.text.Spelling;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Reads a history's column of dates, or of numbered periods. Its first readable cell decides which it is. */
final class TimeColumn {
    /** A spreadsheet counts days from here. From this serial number on (1927), a number is a date. */
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private static final int FIRST_SERIAL = 10_000;
    private static final int LAST_SERIAL = 100_000;
    private static final int SERIAL_DIGITS = 5;

    /** A week goes by its first day, also under "week ending". */
    private static final int DAYS_AFTER_FIRST = 6;

    private final Table table;
    private final Column column;
    private final Optional<Column> year;
    private final Timeline numbered;
    private final boolean endsWeeks;
    private final Map<String, Integer> known = new HashMap<>();
    private String latestText = "";
    private int latestTime;
    private Optional<DateOrder> order;
    private Optional<Timeline> timeline = Optional.empty();

    TimeColumn(Table table, Column column, Optional<DateOrder> order) {
        this.table = table;
        this.column = column;
        this.order = order;
        String heading = Spelling.letters(column.heading());
        numbered = heading.contains("week")
                ? Timeline.WEEKS
                : heading.contains("month")
                        ? Timeline.MONTHS
                        : heading.contains("day") ? Timeline.DAYS : Timeline.PERIODS;
        endsWeeks = heading.startsWith("weekend");
        year = table.header().column(SalesColumns.YEAR);
    }

    /** Dates, until a time has been read. */
    Timeline timeline() {
        return timeline.orElse(Timeline.DATES);
    }

    /**
     * The row's time, as the {@link #timeline} counts it.
     *
     * @throws InvalidValueException if the cell holds none
     * @throws RoimeException if day and month cannot be told apart
     */
    int time(Rows rows, int row) {
        if (year.isEmpty() && !latestText.isEmpty() && rows.holds(row, column.index(), latestText)) {
            return latestTime;
        }
        String text = rows.text(row, column.index());
        String yearText = year.isPresent() ? rows.text(row, year.get().index()) : "";
        // A history has few different days, and each of them many times.
        String day = withoutTimeOfDay(text);
        latestTime = known.computeIfAbsent(
                yearText.isEmpty() ? day : day + "\n" + yearText, key -> parse(text, yearText, table.place(rows, row)));
        latestText = text;
        return latestTime;
    }

    /** The text before a clock time, or a serial number before its fraction. */
    static String withoutTimeOfDay(String text) {
        int end = text.indexOf(':');
        if (end < 0) {
            boolean serial = text.length() > SERIAL_DIGITS
                    && ".,".indexOf(text.charAt(SERIAL_DIGITS)) >= 0
                    && text.chars().filter(Character::isDigit).count() == text.length() - 1;
            return serial ? text.substring(0, SERIAL_DIGITS) : text;
        }
        while (end > 0 && Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        return end > 0 && "Tt ,".indexOf(text.charAt(end - 1)) >= 0 ? text.substring(0, end - 1) : text;
    }

    private int parse(String text, String yearText, String place) {
        OptionalInt number = wholeNumber(text);
        OptionalInt inYear = wholeNumber(yearText);
        boolean withYear = inYear.isPresent() && (numbered == Timeline.WEEKS || numbered == Timeline.MONTHS);
        if (number.isPresent() && number.getAsInt() < FIRST_SERIAL && !withYear) {
            return on(numbered, number.getAsInt(), text);
        }
        Optional<LocalDate> date = number.isPresent() ? coded(number.getAsInt(), inYear) : Optional.empty();
        if (date.isEmpty()) {
            boolean monthName = withYear && text.chars().allMatch(Character::isLetter);
            DateText readings = DateText.of(monthName ? text + " " + yearText : text);
            date = readings.in(readings.dependsOnOrder() ? order(readings, text, place) : DateOrder.DMY);
        }
        LocalDate day = date.orElseThrow(() -> notADate(text));
        return on(Timeline.DATES, (int) (endsWeeks ? day.minusDays(DAYS_AFTER_FIRST) : day).toEpochDay(), text);
    }

    /** A week or month beside its year, a spreadsheet's serial number, or 202405 for a week or a month. */
    private Optional<LocalDate> coded(int number, OptionalInt inYear) {
        if (number >= FIRST_SERIAL && number < LAST_SERIAL) {
            return Optional.of(SERIAL_ZERO.plusDays(number));
        }
        int itsYear = number < FIRST_SERIAL ? inYear.orElseThrow() : number / 100;
        int part = number < FIRST_SERIAL ? number : number % 100;
        return numbered == Timeline.WEEKS ? DateText.week(itsYear, part) : DateText.date(itsYear, part, 1);
    }

    private int on(Timeline kind, int time, String text) {
        if (timeline.orElse(kind) != kind) {
            throw new InvalidValueException(
                    SalesColumns.DATE,
                    "is " + Spelling.quote(text) + ", but the column mixes dates and numbered periods.");
        }
        timeline = Optional.of(kind);
        return time;
    }

    private DateOrder order(DateText readings, String text, String place) {
        if (order.isEmpty()) {
            Map<DateOrder, String> proofs = new EnumMap<>(DateOrder.class);
            Set<String> seen = new HashSet<>();
            table.survey((rows, row) -> {
                String other = rows.text(row, column.index());
                if (seen.add(withoutTimeOfDay(other))) {
                    DateText.of(other)
                            .evidence()
                            .ifPresent(proven -> proofs.putIfAbsent(proven, Spelling.quote(other)));
                }
            });
            if (proofs.size() != 1) {
                throw undecided(readings, text, place, proofs);
            }
            order = proofs.keySet().stream().findFirst();
        }
        return order.orElseThrow();
    }

    private static RoimeException undecided(
            DateText readings, String text, String place, Map<DateOrder, String> proofs) {
        String cause = proofs.isEmpty()
                ? place + ": date is " + Spelling.quote(text) + ", which could be "
                        + readings.dayFirst().orElseThrow() + " or "
                        + readings.monthFirst().orElseThrow() + ", and no other date in the file tells which."
                : "The dates have both the day first (" + proofs.get(DateOrder.DMY) + ") and the month first ("
                        + proofs.get(DateOrder.MDY) + ").";
        return RoimeException.invalidInput(Notice.about(SalesNotice.DATE_ORDER_UNKNOWN, "date_order")
                .remedy("date_order", "dmy")
                .verbatim(cause + " Give the order: dmy for the day first, or mdy for the month first."));
    }

    private InvalidValueException notADate(String text) {
        String inOrder = order.map(each -> each == DateOrder.DMY ? " with the day first" : " with the month first")
                .orElse("");
        return new InvalidValueException(
                SalesColumns.DATE,
                "is " + Spelling.quote(text) + ", but must be a date" + inOrder + ", or one such as 2025-03-31.");
    }

    /** Also the whole days of a serial number that has a time of day. */
    private static OptionalInt wholeNumber(String text) {
        String plain = Typography.plain(text);
        return plain.matches("\\d{1,8}([.,]0+)?|\\d{5}[.,]\\d+")
                ? OptionalInt.of(Integer.parseInt(plain.split("[.,]", -1)[0]))
                : OptionalInt.empty();
    }
}
