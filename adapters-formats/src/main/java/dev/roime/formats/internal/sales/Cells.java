package dev.roime.formats.internal.sales;

import dev.roime.domain.InvalidValueException;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.NumberColumn;
import dev.roime.formats.internal.table.Table;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells of a column that a table may lack. They are then all empty. Not thread-safe. */
final class Cells {
    private static final Set<String> YES = Set.of("yes", "y", "true", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "none", "-", "n/a", "na", "null");

    private final Table table;
    private final @Nullable Column column;
    private final @Nullable NumberColumn numbers;
    private String latestCell = "";
    private String latestText = "";

    private Cells(Table table, @Nullable Column column, @Nullable NumberColumn numbers) {
        this.table = table;
        this.column = column;
        this.numbers = numbers;
    }

    static Cells text(Table table, Optional<Column> column) {
        return new Cells(table, column.orElse(null), null);
    }

    static Cells text(Table table, String name) {
        return text(table, table.header().column(name));
    }

    /** Ask for every column of numbers before the first row. */
    static Cells numbers(Table table, Optional<Column> column) {
        return new Cells(table, column.orElse(null), column.map(table::numbers).orElse(null));
    }

    static Cells numbers(Table table, String name) {
        return numbers(table, table.header().column(name));
    }

    boolean exist() {
        return column != null;
    }

    boolean isBlank(Rows rows, int row) {
        return column == null || rows.isBlank(row, column.index());
    }

    String text(Rows rows, int row) {
        if (column == null) {
            return "";
        }
        // Neighbouring rows mostly share a status, an order or a store.
        if (!rows.holds(row, column.index(), latestCell)) {
            latestCell = rows.text(row, column.index());
            latestText = table.unguarded(latestCell);
        }
        return latestText;
    }

    /** NaN if the cell is empty. Throws {@link InvalidValueException} if it holds no number. */
    double number(Rows rows, int row) {
        if (numbers == null || numbers.isBlank(rows, row)) {
            return Double.NaN;
        }
        double plain = numbers.plain(rows, row);
        return Double.isNaN(plain) ? numbers.quantity(rows, row).value() : plain;
    }

    /** For a figure that a row can do without. NaN if the cell holds no number. */
    double numberIfAny(Rows rows, int row) {
        try {
            return number(rows, row);
        } catch (InvalidValueException noNumber) {
            return Double.NaN;
        }
    }

    /** A number, or yes or no as 1 or 0. An empty cell is 0, since a flag is usually left so where it does not apply. */
    double numberOrYes(Rows rows, int row) {
        if (isBlank(rows, row)) {
            return 0;
        }
        if (numbers == null || Double.isNaN(numbers.plain(rows, row))) {
            String word = word(rows, row);
            if (YES.contains(word) || NO.contains(word)) {
                return YES.contains(word) ? 1 : 0;
            }
        }
        return number(rows, row);
    }

    /** Like {@link #numberOrYes}, but any other text, such as a promotion's name or a date, is 1. */
    double mark(Rows rows, int row) {
        if (isBlank(rows, row)) {
            return 0;
        }
        double plain = column == null ? Double.NaN : rows.plainNumber(row, column.index(), '.');
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String word = word(rows, row);
        if (word.matches("\\d+(,\\d+)?\\s*%?")) {
            return Double.parseDouble(word.replace(',', '.').replace("%", ""));
        }
        return NO.contains(word) ? 0 : 1;
    }

    String word(Rows rows, int row) {
        return text(rows, row).strip().toLowerCase(Locale.ROOT);
    }
}
