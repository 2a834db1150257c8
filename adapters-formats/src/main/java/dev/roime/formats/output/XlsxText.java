package dev.roime.formats.output;

import dev.roime.application.RoimeException;
import java.util.HexFormat;
import org.dhatim.fastexcel.Worksheet;

/** Puts text in a cell exactly, and never as a formula. */
final class XlsxText {
    private static final int MAX_LENGTH = 32_767;

    private XlsxText() {}

    static void set(Worksheet sheet, int row, int column, String text) {
        if (text.length() > MAX_LENGTH) {
            throw new RoimeException(
                    RoimeException.Kind.LIMIT_EXCEEDED,
                    "A workbook holds at most 32,767 characters a cell, but row " + (row + 1) + " has a text of "
                            + text.length() + ". Write CSV or JSON instead.");
        }
        if (text.isEmpty()) {
            return;
        }
        // Shared strings stay in memory until the end, but only they are marked to keep their white space.
        if (text.length() != text.strip().length() || text.indexOf('\n') >= 0) {
            sheet.value(row, column, escape(text));
        } else {
            sheet.inlineString(row, column, escape(text));
        }
    }

    /** XML cannot hold most control characters, so workbooks spell them {@code _x0001_} (ECMA-376, ST_Xstring). */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean outsideXml = (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE;
            if (outsideXml || looksEscaped(text, i)) {
                escaped.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean looksEscaped(String text, int at) {
        return text.startsWith("_x", at)
                && text.startsWith("_", at + 6)
                && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit);
    }
}
