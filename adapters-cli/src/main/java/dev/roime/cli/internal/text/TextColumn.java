package dev.roime.cli.internal.text;

import java.util.ArrayList;
import java.util.List;

/** One column of a {@link TextTable}. Its methods take the width beyond which text wraps. */
final class TextColumn {
    private final List<String> header = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final boolean numeric;
    private int headerWidth;
    private int cellWidth;
    private int wholeWidth;
    private int fractionWidth;
    private int spareRank;

    TextColumn(String title, boolean numeric) {
        this.numeric = numeric;
        for (String line : title.split("\n", -1)) {
            String safe = Text.harmless(line);
            header.add(safe);
            headerWidth = Math.max(headerWidth, Text.width(safe));
        }
    }

    void add(String cell) {
        cells.add(cell);
        cellWidth = Math.max(cellWidth, Text.width(cell));
        if (isNumber(cell)) {
            wholeWidth = Math.max(wholeWidth, point(cell));
            fractionWidth = Math.max(fractionWidth, cell.length() - point(cell));
        }
    }

    void spare(int rank) {
        spareRank = rank;
    }

    int spareRank() {
        return spareRank;
    }

    List<String> header() {
        return header;
    }

    boolean isEmpty() {
        return cellWidth == 0;
    }

    int width(int textWidth) {
        return Math.max(
                headerWidth,
                numeric ? Math.max(cellWidth, wholeWidth + fractionWidth) : Math.min(cellWidth, textWidth));
    }

    /** The lines of a cell, not yet padded. */
    List<String> cell(int row, int textWidth) {
        String cell = cells.get(row);
        return isNumber(cell)
                ? List.of(cell + " ".repeat(fractionWidth - (cell.length() - point(cell))))
                : Text.wrap(cell, width(textWidth));
    }

    String pad(String line, int textWidth) {
        String padding = " ".repeat(Math.max(0, width(textWidth) - Text.width(line)));
        return numeric ? padding + line : line + padding;
    }

    private boolean isNumber(String cell) {
        boolean digits = numeric && !cell.isEmpty();
        for (int i = 0; i < cell.length() && digits; i++) {
            digits = "0123456789+-,.%".indexOf(cell.charAt(i)) >= 0;
        }
        return digits;
    }

    private static int point(String number) {
        int point = number.indexOf('.');
        return point < 0 ? number.length() : point;
    }
}
