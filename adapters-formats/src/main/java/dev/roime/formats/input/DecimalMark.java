package dev.roime.formats.input;

import java.util.Locale;

/** What separates a number's whole part from its fraction. The other mark then groups thousands. */
public enum DecimalMark {
    POINT('.'),
    COMMA(',');

    private final char symbol;

    DecimalMark(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** The name that users see: {@code point} or {@code comma}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
