package dev.roime.formats.internal.text;

/** The apostrophe that keeps a spreadsheet from running a CSV cell. Taking it off always gives the original back. */
public final class FormulaGuard {
    private FormulaGuard() {}

    public static String add(String text) {
        return needsOne(text) ? "'" + text : text;
    }

    public static String remove(String cell) {
        return cell.startsWith("'") && needsOne(cell) ? cell.substring(1) : cell;
    }

    /** Whether a spreadsheet would run this text, or would after the apostrophes that it starts with. */
    private static boolean needsOne(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@\t\r\n".indexOf(text.charAt(first)) >= 0;
    }
}
