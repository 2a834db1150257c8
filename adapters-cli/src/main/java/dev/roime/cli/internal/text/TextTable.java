package dev.roime.cli.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * A table that fits a given width. Columns that are empty in every row are left out. If it is still too wide, the least
 * needed columns go, and then long text wraps; a number is never cut.
 */
public final class TextTable {
    private static final String GAP = "  ";
    private static final int NARROWEST_TEXT = 10;
    private static final int COMFORTABLE_TEXT = 26;

    private final List<TextColumn> columns = new ArrayList<>();
    private int rows;

    /** Adds a column of text. A line break in a header starts its next line. */
    public TextTable text(String header) {
        columns.add(new TextColumn(header, false));
        return this;
    }

    /** Adds a column that is aligned to the right, on the decimal point. */
    public TextTable number(String header) {
        columns.add(new TextColumn(header, true));
        return this;
    }

    /** Lets the column just added go when space is short. The highest rank goes first, and rank 0 never. */
    public TextTable spare(int rank) {
        columns.get(columns.size() - 1).spare(rank);
        return this;
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    /** Adds a row with a cell for every column. Cells may hold users' text. */
    public TextTable row(List<String> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells.size() + " cells do not fit " + columns.size() + " columns.");
        }
        for (int i = 0; i < cells.size(); i++) {
            columns.get(i).add(Text.harmless(cells.get(i)));
        }
        rows++;
        return this;
    }

    List<String> lines(int width) {
        List<TextColumn> shown = new ArrayList<>(columns);
        shown.removeIf(TextColumn::isEmpty);
        if (shown.isEmpty()) {
            return List.of();
        }
        List<String> dropped = drop(shown, width);
        int textWidth = Math.max(width, NARROWEST_TEXT);
        while (textWidth > NARROWEST_TEXT && width(shown, textWidth) > width) {
            textWidth--;
        }
        List<String> lines = draw(shown, textWidth);
        if (!dropped.isEmpty()) {
            lines.addAll(Text.wrap("A wider window also shows: " + String.join(", ", dropped) + ".", width));
        }
        return lines;
    }

    private static List<String> drop(List<TextColumn> shown, int width) {
        List<String> dropped = new ArrayList<>();
        while (width(shown, COMFORTABLE_TEXT) > width) {
            TextColumn sparest = Collections.max(shown, Comparator.comparingInt(TextColumn::spareRank));
            if (sparest.spareRank() == 0) {
                break;
            }
            shown.remove(sparest);
            dropped.add(0, String.join(" ", sparest.header()).toLowerCase(Locale.ROOT));
        }
        return dropped;
    }

    private static int width(List<TextColumn> shown, int textWidth) {
        int width = -GAP.length();
        for (TextColumn column : shown) {
            width += GAP.length() + column.width(textWidth);
        }
        return width;
    }

    private List<String> draw(List<TextColumn> shown, int textWidth) {
        List<String> lines = new ArrayList<>();
        draw(lines, shown, textWidth, TextColumn::header);
        draw(lines, shown, textWidth, column -> List.of("-".repeat(column.width(textWidth))));
        for (int i = 0; i < rows; i++) {
            int row = i;
            draw(lines, shown, textWidth, column -> column.cell(row, textWidth));
        }
        return lines;
    }

    private static void draw(
            List<String> lines, List<TextColumn> shown, int textWidth, Function<TextColumn, List<String>> linesOfCell) {
        List<List<String>> cells = new ArrayList<>();
        int height = 0;
        for (TextColumn column : shown) {
            List<String> cell = linesOfCell.apply(column);
            cells.add(cell);
            height = Math.max(height, cell.size());
        }
        for (int depth = 0; depth < height; depth++) {
            StringJoiner line = new StringJoiner(GAP);
            for (int i = 0; i < shown.size(); i++) {
                line.add(shown.get(i)
                        .pad(depth < cells.get(i).size() ? cells.get(i).get(depth) : "", textWidth));
            }
            lines.add(line.toString().stripTrailing());
        }
    }
}
