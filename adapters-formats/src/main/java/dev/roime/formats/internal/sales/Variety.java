package dev.roime.formats.internal.sales;

import dev.roime.formats.internal.grid.Rows;

/** Notes whether a column holds different values, apart from empty cells. */
final class Variety {
    private final Cells cells;
    private String first = "";
    private boolean varies;

    Variety(Cells cells) {
        this.cells = cells;
    }

    void add(Rows rows, int row) {
        if (!varies && !cells.isBlank(rows, row)) {
            String text = cells.text(rows, row);
            first = first.isEmpty() ? text : first;
            varies = !text.equals(first);
        }
    }

    boolean exists() {
        return varies;
    }
}
