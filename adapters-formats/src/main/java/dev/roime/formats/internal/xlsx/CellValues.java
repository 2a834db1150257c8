package dev.roime.formats.internal.xlsx;

import com.fasterxml.jackson.core.io.NumberInput;
import java.time.LocalDate;
import java.util.List;

/** Turns a cell's stored value into what it means, with the workbook's shared strings, styles and calendar. */
record CellValues(List<String> strings, List<NumberFormat> styles, boolean dates1904) {
    /** The serial number of 31 December 9999. */
    private static final double LAST_DATE = 2_958_465;

    /** The serial number of 29 February 1900, which spreadsheets count although there was no such day. */
    private static final int FALSE_LEAP_DAY = 60;

    /** Half a millisecond, in days: a calculated midnight may fall short by that much. */
    private static final double ROUNDING = 0.5 / 86_400_000;

    private static final LocalDate DAY_ZERO_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

    /** @param type the cell's {@code t} attribute */
    Cell of(String type, String stored, int style) {
        if (stored.isBlank()) {
            return Cell.BLANK;
        }
        return switch (type) {
            case "", "n" -> number(stored.strip(), style < styles.size() ? styles.get(style) : NumberFormat.GENERAL);
            case "s" -> text(strings.get(Integer.parseInt(stored.strip())));
            case "b" -> text(String.valueOf(List.of("1", "true").contains(stored.strip())));
            case "d" -> text(stored.strip().replaceFirst("(?<=\\d)T.*", ""));
            default -> text(stored);
        };
    }

    private Cell number(String stored, NumberFormat format) {
        double value = NumberInput.looksLikeValidNumber(stored) ? NumberInput.parseDouble(stored, true) : Double.NaN;
        if (!Double.isFinite(value)) {
            return text(stored);
        }
        if (format.isDate() && value >= 0 && value <= LAST_DATE) {
            long days = (long) (value + ROUNDING);
            LocalDate date = dates1904
                    ? DAY_ZERO_1904.plusDays(days)
                    : DAY_ZERO_1900.plusDays(days < FALSE_LEAP_DAY ? days + 1 : days);
            return text(date.toString());
        }
        return new Cell(format.show(value), Cell.Type.NUMBER);
    }

    private static Cell text(String text) {
        return new Cell(text, Cell.Type.TEXT);
    }
}
