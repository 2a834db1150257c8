package dev.roime.formats.internal.grid;

import dev.roime.formats.internal.value.PlainNumber;
import dev.roime.formats.internal.value.Typography;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Consecutive rows of cells, without the blank rows. All cells share one array, so that the thread that reads the file
 * makes no object for a cell and leaves the parsing to others. Not changed once it is handed out.
 */
public final class Rows {
    private static final int MAX_ROWS = 1024;
    private static final int FULL = 1 << 17;

    /** How a cell was stored. */
    public enum Form {
        /** Text without quotation marks, whose surrounding spaces have been dropped. */
        BARE,
        /** Text whose every character counts. */
        EXACT,
        /** A number that the file itself typed as one, so its point is a decimal point. */
        NUMBER,
        /** A workbook's formula that has no result. The text is the formula. */
        UNCALCULATED
    }

    private static final Form[] FORMS = Form.values();

    private char[] chars;
    private int[] bounds;
    private byte[] forms;
    private final int[] firstCells = new int[MAX_ROWS + 1];
    private final long[] lines = new long[MAX_ROWS];
    private final BitSet hidden = new BitSet(0);
    private int cells;
    private int size;

    Rows() {
        this(0, 0);
    }

    private Rows(int charCount, int cellCount) {
        chars = new char[charCount + charCount / 16 + 256];
        bounds = new int[cellCount + 64];
        forms = new byte[bounds.length];
    }

    public int size() {
        return size;
    }

    /** Where the row starts in its file, counted from 1. */
    public long line(int row) {
        return lines[row];
    }

    /** Whether a spreadsheet hides the row. */
    public boolean isHidden(int row) {
        return hidden.get(row);
    }

    public boolean anyHidden() {
        return !hidden.isEmpty();
    }

    public int width(int row) {
        return firstCells[row + 1] - firstCells[row];
    }

    /** True beyond the row's last cell, too. */
    public boolean isBlank(int row, int column) {
        int cell = firstCells[row] + column;
        return column >= width(row) || isSpace(bounds[cell], bounds[cell + 1]);
    }

    /** The empty string beyond the row's last cell. */
    public String text(int row, int column) {
        int cell = firstCells[row] + column;
        return column >= width(row) ? "" : new String(chars, bounds[cell], bounds[cell + 1] - bounds[cell]);
    }

    /** Whether the cell has this text. It makes no string. */
    public boolean holds(int row, int column, String text) {
        int cell = firstCells[row] + column;
        if (column >= width(row) || bounds[cell + 1] - bounds[cell] != text.length()) {
            return column >= width(row) && text.isEmpty();
        }
        for (int i = 0; i < text.length(); i++) {
            if (chars[bounds[cell] + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** For a cell that is not blank. */
    public Form form(int row, int column) {
        return FORMS[forms[firstCells[row] + column]];
    }

    /** {@link PlainNumber#parse} of a cell that is not blank. */
    public double plainNumber(int row, int column, char decidedMark) {
        int cell = firstCells[row] + column;
        char mark = FORMS[forms[cell]] == Form.NUMBER ? '.' : decidedMark;
        return PlainNumber.parse(chars, bounds[cell], bounds[cell + 1], mark);
    }

    /** A copy of the rows {@code from} up to but not including {@code to}. */
    public Rows slice(int from, int to) {
        Rows slice = successor();
        for (int row = from; row < to; row++) {
            for (int cell = firstCells[row]; cell < firstCells[row + 1]; cell++) {
                slice.add(chars, bounds[cell], bounds[cell + 1], FORMS[forms[cell]]);
            }
            slice.endRow(lines[row], isHidden(row));
        }
        return slice;
    }

    /** An empty block with room for as much as this one holds. */
    Rows successor() {
        return new Rows(bounds[cells], cells);
    }

    boolean isFull() {
        return size == MAX_ROWS || bounds[cells] + cells >= FULL;
    }

    void add(String text, Form form) {
        add(text.toCharArray(), 0, text.length(), form);
    }

    @SuppressWarnings("EnumOrdinal") // The position never leaves this class.
    void add(char[] source, int start, int end, Form form) {
        int from = start;
        int to = end;
        if (form == Form.BARE) {
            while (from < to && Typography.isSpace(source[from])) {
                from++;
            }
            while (from < to && Typography.isSpace(source[to - 1])) {
                to--;
            }
        }
        int used = bounds[cells];
        if (used + to - from > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (used + to - from));
        }
        if (cells + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
            forms = Arrays.copyOf(forms, bounds.length);
        }
        System.arraycopy(source, from, chars, used, to - from);
        forms[cells] = (byte) form.ordinal();
        bounds[++cells] = used + to - from;
    }

    void endRow(long line) {
        endRow(line, false);
    }

    void endRow(long line, boolean isHidden) {
        if (isSpace(bounds[firstCells[size]], bounds[cells])) {
            cells = firstCells[size];
        } else {
            if (isHidden) {
                hidden.set(size);
            }
            lines[size] = line;
            firstCells[++size] = cells;
        }
    }

    private boolean isSpace(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Typography.isSpace(chars[i])) {
                return false;
            }
        }
        return true;
    }
}
