package dev.roime.formats.internal.xlsx;

import dev.roime.formats.internal.value.Numeral;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Repeats a value in the cells that it spans, row by row: merged cells, and array formulas without a result. */
final class Spans {
    /** @param across whether the value also stands for the columns to the right of its first */
    private record Span(Range range, Cell value, boolean across) {}

    private final List<Range> merged;
    private final List<Span> open = new ArrayList<>();
    private int next;

    /** @param merged in the order of their first rows */
    Spans(List<Range> merged) {
        this.merged = merged;
    }

    void addArrayFormula(Range range, Cell uncalculated) {
        open.add(new Span(range, uncalculated, true));
    }

    /** Rows must come in order. One with nothing of its own stays blank: it is the lower half of the row above. */
    void fill(int row, List<Cell> cells) {
        for (; next < merged.size() && merged.get(next).firstRow() <= row; next++) {
            Range range = merged.get(next);
            Cell value = range.firstRow() == row && range.firstColumn() < cells.size()
                    ? cells.get(range.firstColumn())
                    : Cell.BLANK;
            // Words across columns are a title or a heading, which must not become several.
            boolean across =
                    value.type() != Cell.Type.TEXT || Numeral.scan(value.text()).isPresent();
            open.add(new Span(range, value, across));
        }
        open.removeIf(span -> span.range().lastRow() < row);
        if (open.isEmpty()) {
            return;
        }
        if (open.size() > Range.COLUMNS) {
            throw new IllegalArgumentException("Merged cells overlap");
        }
        // Some programs keep the old values under a merged cell, where nobody sees them.
        open.forEach(span -> clear(span.range(), cells));
        if (cells.stream().anyMatch(cell -> !cell.isBlank())
                || open.stream()
                        .anyMatch(span ->
                                span.range().firstRow() == row && !span.value().isBlank())) {
            open.forEach(span -> repeat(span, cells));
        }
    }

    private static void clear(Range range, List<Cell> cells) {
        int end = Math.min(range.lastColumn() + 1, cells.size());
        Collections.fill(cells.subList(Math.min(range.firstColumn(), end), end), Cell.BLANK);
    }

    private static void repeat(Span span, List<Cell> cells) {
        int last = span.across() ? span.range().lastColumn() : span.range().firstColumn();
        for (int column = span.range().firstColumn(); column <= last; column++) {
            put(cells, column, span.value());
        }
    }

    static void put(List<Cell> cells, int column, Cell cell) {
        while (cells.size() <= column) {
            cells.add(Cell.BLANK);
        }
        cells.set(column, cell);
    }
}
