package dev.roime.formats.internal.xlsx;

/** What a cell holds, as text that keeps both its full value and what its format says about it. */
public record Cell(String text, Type type) {
    static final Cell BLANK = new Cell("", Type.TEXT);

    /** Where the text comes from. */
    public enum Type {
        TEXT,
        /** A number that the file typed as one, so its point is a decimal point. */
        NUMBER,
        /** A formula without a result. The text is the formula. */
        UNCALCULATED
    }

    boolean isBlank() {
        return text.isEmpty();
    }
}
