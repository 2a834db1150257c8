package dev.roime.formats.internal.grid;

/** One way to see a file as rows of cells: a sheet, or a text split by one separator. It can be read again and again. */
public interface Grid {
    /** The most columns that a row may have. */
    int MAX_COLUMNS = 2000;

    /** The kinds of file. */
    enum Format {
        CSV("Line"),
        XLSX("Row"),
        JSON("Item"),
        TABLE("Row");

        private final String rowWord;

        Format(String rowWord) {
            this.rowWord = rowWord;
        }

        /** A row's place as its user would look for it, such as "Line 3". */
        public String place(long line) {
            return rowWord + " " + line;
        }
    }

    /** What the format alone says about the point in a number such as 1.234. */
    enum Point {
        DECIMAL,
        /** A decimal point, unless the file has numbers that prove otherwise. */
        LIKELY_DECIMAL,
        UNKNOWN
    }

    Format format();

    /** What tells this grid from the file's others: the name of its sheet, or its separator. */
    String name();

    Point point();

    /** Starts at the first row. */
    Cursor open();

    /** The rows from which to decide what a cell leaves open. */
    default Cursor openEvidence() {
        return open();
    }

    /** Whether a last row that was read here can be the last of the whole table. */
    default boolean mayEndAt(long line) {
        return true;
    }

    /** One reading of a grid. */
    interface Cursor extends AutoCloseable {
        /** The next rows; none only at the end. */
        Rows next();

        /** Whether a spreadsheet hides this column. Known once rows have been read. */
        default boolean isHidden(int column) {
            return false;
        }

        @Override
        void close();
    }
}
