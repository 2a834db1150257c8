package dev.roime.formats.internal.sales;

import dev.roime.formats.internal.grid.Rows;

/** Notes whether a column holds different values, apart from empty cells. */
final class Variety {
    private String first = "";
    private boolean varies;

    void add(Cells cells, Rows rows, int row) {
        if (!varies && !cells.isBlank(rows, row)) {
            add(cells.text(rows, row));
        }
    }

    void addAll(Variety other) {
        varies |= other.varies;
        if (!other.first.isEmpty()) {
            add(other.first);
        }
    }

    boolean exists() {
        return varies;
    }

    private void add(String text) {
        first = first.isEmpty() ? text : first;
        varies |= !text.equals(first);
    }
}
