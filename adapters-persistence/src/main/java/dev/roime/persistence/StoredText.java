package dev.roime.persistence;

import java.util.HexFormat;

/**
 * Keeps the rare characters that a database cannot: NUL, which PostgreSQL refuses, and half a surrogate pair, which
 * UTF-8 cannot express. Each is stored as the noncharacter U+FFFF and four hex digits. Other text is stored as it is.
 */
final class StoredText {
    private static final char ESCAPE = 0xFFFF;
    private static final int DIGITS = 4;

    private StoredText() {}

    static String encode(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder stored = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isBmpCodePoint(c) && isSpecial((char) c)) {
                stored.append(ESCAPE).append(HexFormat.of().toHexDigits((char) c));
            } else {
                stored.appendCodePoint(c);
            }
        });
        return stored.toString();
    }

    static String decode(String stored) {
        if (stored.indexOf(ESCAPE) < 0) {
            return stored;
        }
        StringBuilder text = new StringBuilder();
        int next = 0;
        while (next < stored.length()) {
            char c = stored.charAt(next++);
            if (c == ESCAPE && next + DIGITS <= stored.length()) {
                c = (char) HexFormat.fromHexDigits(stored, next, next + DIGITS);
                next += DIGITS;
            }
            text.append(c);
        }
        return text.toString();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isSpecial(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSpecial(char c) {
        return c == 0 || c == ESCAPE || Character.isSurrogate(c);
    }
}
