package dev.roime.formats.internal.table;

import dev.roime.formats.input.DecimalMark;
import dev.roime.formats.internal.grid.Grid;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.value.Numeral;
import dev.roime.formats.internal.value.Quantity;
import java.util.Optional;

/** Reads one column's cells as numbers. Thread-safe. */
public final class NumberColumn {
    private static final char UNDECIDED = 0;

    private final Column column;
    private final int index;
    private final boolean hasPlainUnit;
    private final DecimalEvidence evidence;
    private final Optional<DecimalMark> given;
    private volatile char decided;

    NumberColumn(Column column, DecimalEvidence evidence, Optional<DecimalMark> given, Grid.Point point) {
        this.column = column;
        this.evidence = evidence;
        this.given = given;
        index = column.index();
        hasPlainUnit = !column.unit().percent() && column.unit().period().isEmpty();
        decided = given.map(DecimalMark::symbol).orElse(point == Grid.Point.DECIMAL ? '.' : UNDECIDED);
    }

    public Column column() {
        return column;
    }

    public boolean isBlank(Rows rows, int row) {
        return rows.isBlank(row, index);
    }

    /** The value of a cell that is not blank, if it is a plain number. NaN means that {@link #quantity} is needed. */
    public double plain(Rows rows, int row) {
        return hasPlainUnit ? rows.plainNumber(row, index, decided) : Double.NaN;
    }

    /**
     * The value of a cell that is not blank, in whatever form.
     *
     * @throws dev.roime.domain.InvalidValueException if the cell holds no number, or the wrong unit
     * @throws dev.roime.application.RoimeException if the number can be read in two ways, and nothing decides
     */
    public Quantity quantity(Rows rows, int row) {
        Numeral numeral = Numeral.of(column.term().name(), rows.text(row, index));
        boolean typed = rows.form(row, index) == Rows.Form.NUMBER;
        return value(numeral, typed ? DecimalMark.POINT : markFor(numeral, rows.line(row)));
    }

    /** Like {@link #quantity(Rows, int)}, for a number within a cell that holds several. */
    public Quantity quantity(Numeral numeral, long line) {
        return value(numeral, markFor(numeral, line));
    }

    private Quantity value(Numeral numeral, DecimalMark mark) {
        Term term = column.term();
        return numeral.quantity(term.name(), mark, column.unit(), term.kind(), term.timing());
    }

    private DecimalMark markFor(Numeral numeral, long line) {
        if (given.isPresent()) {
            return given.get();
        }
        if (numeral.doubtfulMark().isEmpty()) {
            return numeral.evidence().orElse(DecimalMark.POINT);
        }
        DecimalMark used = numeral.doubtfulMark().get();
        if (decided == used.symbol()) {
            return used;
        }
        DecimalMark mark = evidence.decide(column, numeral, line);
        if (decided == UNDECIDED) {
            decided = mark.symbol();
        }
        return mark;
    }
}
