package dev.roime.formats.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Undoes what keyboards and word processors do to plain characters. */
public final class Typography {
    private Typography() {}

    /** Full-width forms, special spaces, minus signs and curly apostrophes become ASCII; the ends are trimmed. */
    public static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = plain(chars[i]);
        }
        return new String(chars).strip();
    }

    /** White space of any kind, the no-break kinds included. */
    public static boolean isSpace(char c) {
        return c < 0x80 ? c <= ' ' && Character.isWhitespace(c) : Character.isSpaceChar(c);
    }

    /** The lower-case words of a heading or a unit. Percent, slash and currency signs are words of their own. */
    public static List<String> words(String text) {
        String plain = plain(text);
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c == '%' || c == '/' || Character.getType(c) == Character.CURRENCY_SYMBOL) {
                spaced.append(' ').append(c).append(' ');
            } else if (Character.isLetterOrDigit(c)) {
                boolean hump = i > 0 && Character.isUpperCase(c) && Character.isLowerCase(plain.charAt(i - 1));
                spaced.append(hump ? " " : "").append(Character.toLowerCase(c));
            } else {
                spaced.append(' ');
            }
        }
        List<String> words = new ArrayList<>(Arrays.asList(spaced.toString().split(" ", -1)));
        words.removeAll(List.of(""));
        return words;
    }

    private static char plain(char c) {
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        return switch (c) {
            case '−', '–' -> '-';
            case '’' -> '\'';
            default -> isSpace(c) ? ' ' : c;
        };
    }
}
