package dev.roime.formats.input;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A table that no one machine holds, such as a DataFrame. A row is its cells as text, with its position as its user
 * would count it. A cell without a value is the empty string.
 */
public interface SplitTable {
    /** What is known without reading a row. */
    Head head();

    /** At most this many rows from the start. */
    List<Placed<List<String>>> firstRows(int count);

    /** At most this many different cells of a column, from anywhere in it, and always the same. */
    List<String> distinct(int column, int count);

    /** The position of the last row. */
    long lastPosition();

    /** All rows, in at least one block of consecutive ones that one task can hold. */
    Dataset<List<Placed<List<String>>>> blocks();

    /** The same, but rows with one value in this column are in one block, in order. An empty cell repeats the one above. */
    Dataset<List<Placed<List<String>>>> blocksKeepingTogether(int column);

    /**
     * A table's columns.
     *
     * @param name what messages call the table
     * @param numeric the columns that the table itself types as numbers
     * @param separator that of the text file from which the table was read, if it was
     */
    record Head(String name, List<String> headings, Set<Integer> numeric, Optional<Character> separator) {
        public Head {
            headings = List.copyOf(headings);
            numeric = Set.copyOf(numeric);
        }
    }

    /**
     * Some of a table's rows, to be read as if they were a file.
     *
     * @param sample the rows from which decimal marks and the order of dates are decided, the same for every block
     */
    record Block(Head head, List<Placed<List<String>>> rows, List<Placed<List<String>>> sample, long lastPosition) {
        /** The header alone. */
        public static Block of(Head head) {
            return new Block(head, List.of(), List.of(), 0);
        }

        public static Block sampleOf(SplitTable table, List<Placed<List<String>>> rows) {
            return new Block(table.head(), rows, rows, table.lastPosition());
        }

        public Block with(List<Placed<List<String>>> others) {
            return new Block(head, others, sample, lastPosition);
        }
    }
}
