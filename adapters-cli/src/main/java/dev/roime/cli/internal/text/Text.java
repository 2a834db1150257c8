package dev.roime.cli.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Makes text safe to print, and measures and wraps it as a terminal will show it. */
public final class Text {
    private Text() {}

    /** The text on one line, with everything that could steer a terminal written out as an escape. */
    public static String harmless(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> safe.append("\\n");
                case '\r' -> safe.append("\\r");
                case '\t' -> safe.append("\\t");
                default -> {
                    if (steers(c)) {
                        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
                    } else {
                        safe.append(c);
                    }
                }
            }
        }
        return safe.toString();
    }

    /** "1 item", "2,500 items". */
    public static String count(long count, String noun) {
        return Rounded.whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** The terminal cells that the text takes. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += width(text.codePointAt(i));
        }
        return width;
    }

    /** Lines of at most {@code width} cells, broken at a space where there is one. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int end = fitting(text, 0, width); end < text.length(); end = fitting(text, start, width)) {
            int space = text.lastIndexOf(' ', end);
            lines.add(text.substring(start, space > start ? space : end));
            start = space > start ? space + 1 : end;
        }
        lines.add(text.substring(start));
        return lines;
    }

    private static int fitting(String text, int start, int width) {
        int end = start;
        int used = 0;
        while (end < text.length()) {
            used += width(text.codePointAt(end));
            if (used > width && end > start) {
                break;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    /** Control characters, line separators, and the marks that reorder a line from right to left. */
    private static boolean steers(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    private static int width(int c) {
        if (c < 0x300) {
            return 1;
        }
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return isWide(c) ? 2 : 1;
    }

    /** The main blocks of East Asian scripts, full-width forms and emoji. */
    private static boolean isWide(int c) {
        return (c >= 0x1100 && c <= 0x115F)
                || (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0xFFE0 && c <= 0xFFE6)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0x20000 && c <= 0x3FFFD);
    }
}
