package dev.roime.application.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A system's product export, cell for cell, since an importer may need any of it back. Prices are plain numbers with a
 * decimal point. Every row has a cell for each heading.
 */
public record ProductTable(List<String> headings, List<List<String>> rows) {
    public ProductTable {
        headings = List.copyOf(headings);
        int width = headings.size();
        rows = rows.stream().map(row -> fitted(row, width)).toList();
    }

    private static List<String> fitted(List<String> row, int width) {
        List<String> cells = new ArrayList<>(row.subList(0, Math.min(width, row.size())));
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        return List.copyOf(cells);
    }
}
