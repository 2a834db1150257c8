package dev.roime.formats.output;

import java.util.List;
import java.util.Optional;

/** Rows, and the columns that read them. */
public record Table<R>(List<Column<R>> columns, List<R> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    public Optional<Column<R>> column(String key) {
        return columns.stream().filter(column -> column.key().equals(key)).findFirst();
    }
}
