package dev.roime.formats.internal.grid;

import dev.roime.application.RoimeException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Turns a worksheet's cells into text that keeps both their full value and what their format says about it. */
final class SheetCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern ZEROS = Pattern.compile("0+(\\.0+)?");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final double LAST_DATE = 2_958_465;

    private final Map<String, String> codes = new HashMap<>();

    void copy(Row row, Rows rows) {
        int width = row.getCellCount();
        while (width > 0 && row.getCellText(width - 1).isEmpty() && !lacksResult(row.getCell(width - 1))) {
            width--;
        }
        if (width > Grid.MAX_COLUMNS) {
            throw new RoimeException(
                    RoimeException.Kind.LIMIT_EXCEEDED,
                    "Row " + row.getRowNum() + " has more than the limit of 2,000 columns.");
        }
        for (int column = 0; column < width; column++) {
            Cell cell = row.getCell(column);
            if (cell == null) {
                rows.add("", Rows.Form.EXACT);
            } else if (cell.getValue() instanceof BigDecimal number) {
                addNumber(cell, number.doubleValue(), rows);
            } else {
                rows.add(text(cell), Rows.Form.EXACT);
            }
        }
        rows.endRow(row.getRowNum());
    }

    /** A formula that was never calculated must not pass for an empty cell, which would lift a limit. */
    private static boolean lacksResult(@Nullable Cell cell) {
        return cell != null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
    }

    private static String text(Cell cell) {
        if (lacksResult(cell)) {
            return "=" + cell.getFormula();
        }
        return cell.getValue() == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : unescaped(cell.getText());
    }

    /** A workbook spells a character that XML cannot hold as {@code _x000D_}. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private void addNumber(Cell cell, double value, Rows rows) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        String code =
                codes.computeIfAbsent(format, each -> LITERALS.matcher(each).replaceAll(""));
        if (!Double.isFinite(value)) {
            rows.add(cell.getRawValue(), Rows.Form.EXACT);
        } else if (value >= 0 && value <= LAST_DATE && isDate(cell.getDataFormatId(), code)) {
            rows.add(cell.asDate().toLocalDate().toString(), Rows.Form.EXACT);
        } else if (code.contains("%")) {
            rows.add(BigDecimal.valueOf(value).movePointRight(2).toPlainString() + "%", Rows.Form.NUMBER);
        } else {
            rows.add(padded(BigDecimal.valueOf(value).stripTrailingZeros(), code), Rows.Form.NUMBER);
        }
    }

    private static boolean isDate(@Nullable Integer formatId, String code) {
        // These built-in formats are East Asian dates, whose codes a file does not spell out.
        boolean builtIn =
                formatId != null && ((formatId >= 27 && formatId <= 31) || (formatId >= 50 && formatId <= 58));
        return code.isEmpty() ? builtIn : DATE.matcher(code).find();
    }

    /** Adds the zeros that a format such as 0000 or 0.00 shows, which belong to an SKU. It never rounds. */
    private static String padded(BigDecimal number, String code) {
        if (number.signum() < 0 || !ZEROS.matcher(code).matches()) {
            return Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
        }
        int wholeDigits = (code + ".").indexOf('.');
        int decimals = Math.max(0, code.length() - wholeDigits - 1);
        String text = number.setScale(Math.max(number.scale(), decimals), RoundingMode.UNNECESSARY)
                .toPlainString();
        return "0".repeat(Math.max(0, wholeDigits - (text + ".").indexOf('.'))) + text;
    }
}
