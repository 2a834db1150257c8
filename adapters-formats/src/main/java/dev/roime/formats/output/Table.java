package dev.roime.formats.output;

import java.util.List;

/** Rows, and the columns that read them. */
public record Table<R>(List<Column<R>> columns, List<R> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }
}
