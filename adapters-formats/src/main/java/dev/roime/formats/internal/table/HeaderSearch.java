package dev.roime.formats.internal.table;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.Grid;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the sheet or separator, and the row, under which the most headings are known. */
final class HeaderSearch {
    private static final int ROWS_SEARCHED = 50;
    private static final int CELLS_SHOWN = 12;
    private static final int CONVINCING = 2;

    /**
     * A row that may be the header.
     *
     * @param row its position in the grid's first block
     * @param known how many of its cells are known headings
     */
    record Find(Grid grid, int row, List<String> cells, int known) {
        /** A first row of nothing but known headings, which spares a search through the other rows and separators. */
        boolean isBeyondDoubt() {
            return row == 0 && known == cells.size() && known > CONVINCING;
        }
    }

    private HeaderSearch() {}

    /** @throws RoimeException if no row has a known heading */
    static Find in(InputFile file, List<Grid> grids, Headings headings, ReadOptions options) {
        List<Find> finds = new ArrayList<>();
        List<RoimeException> faults = new ArrayList<>();
        for (Grid grid : grids) {
            try (Grid.Cursor cursor = grid.open()) {
                bestRow(grid, cursor.next(), headings).ifPresent(finds::add);
                if (grid.format() == Grid.Format.CSV && finds.stream().anyMatch(Find::isBeyondDoubt)) {
                    break;
                }
            } catch (RoimeException e) {
                // Under the wrong separator a sound file is malformed, but a sheet's fault is a fault.
                if (grid.format() != Grid.Format.CSV) {
                    throw e;
                }
                faults.add(e);
            }
        }
        Optional<Find> best = finds.stream()
                .max(Comparator.comparingInt(Find::known)
                        .thenComparingInt(
                                find -> find.known() == 0 ? find.cells().size() : 0));
        if (best.isEmpty() || best.get().known() == 0) {
            throw faults.isEmpty()
                            || best.filter(find -> find.cells().size() > 1).isPresent()
                    ? noHeader(file, best, headings)
                    : faults.get(0);
        }
        mentionOtherSheets(best.get(), finds, options);
        return best.get();
    }

    /** The widest of the first rows, which is the best guess where no heading is known. */
    static List<String> widestRow(List<Grid> grids, Headings headings) {
        List<String> widest = List.of();
        for (Grid grid : grids) {
            try (Grid.Cursor cursor = grid.open()) {
                List<String> cells =
                        bestRow(grid, cursor.next(), headings).map(Find::cells).orElse(List.of());
                widest = cells.size() > widest.size() ? cells : widest;
            } catch (RoimeException wrongSeparator) {
                // Another grid may do, and if none does, the search for the header says why.
            }
        }
        return widest;
    }

    /** Whether the grid has a row with several known headings, which a page of notes has not. */
    static boolean hasTable(Grid grid, Headings headings) {
        try (Grid.Cursor cursor = grid.open()) {
            return bestRow(grid, cursor.next(), headings)
                    .filter(find -> find.known() > 1)
                    .isPresent();
        }
    }

    private static Optional<Find> bestRow(Grid grid, Rows rows, Headings headings) {
        Find best = null;
        int searched = Math.min(rows.size(), grid.format() == Grid.Format.JSON ? 1 : ROWS_SEARCHED);
        for (int row = 0; row < searched && (best == null || !best.isBeyondDoubt()); row++) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < rows.width(row); column++) {
                cells.add(rows.text(row, column));
            }
            int known = (int) cells.stream()
                    .filter(cell -> !startsWithDigit(cell) && !cell.isEmpty() && headings.isKnown(cell))
                    .count();
            // An SKU may be "C" or "Item"; the numbers beside it show that its row is data.
            if (row > 0 && cells.stream().filter(HeaderSearch::startsWithDigit).count() > known) {
                known = 0;
            }
            boolean wider = best != null
                    && best.known() == 0
                    && cells.size() > best.cells().size();
            if (best == null || known > best.known() || wider) {
                best = new Find(grid, row, cells, known);
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private static void mentionOtherSheets(Find best, List<Find> finds, ReadOptions options) {
        List<String> others = finds.stream()
                .filter(find ->
                        !find.equals(best) && find.grid().format() == Grid.Format.XLSX && find.known() > CONVINCING)
                .map(find -> find.grid().name())
                .toList();
        if (!others.isEmpty()) {
            options.notice(Notice.about(ReadCode.SHEET_CHOSEN, "sheet")
                    .remedy("sheet", others.get(0))
                    .verbatim("The sheet " + Spelling.quote(best.grid().name()) + " was read, and not "
                            + others.stream().map(Spelling::quote).collect(Collectors.joining(" or ")) + "."));
        }
    }

    private static RoimeException noHeader(InputFile file, Optional<Find> widest, Headings headings) {
        if (widest.isEmpty()) {
            return RoimeException.invalidInput(file.name() + " is empty. It needs a header and a row for each item.");
        }
        List<String> cells = widest.get().cells();
        return RoimeException.invalidInput(Notice.about(ReadCode.NO_HEADER, "column")
                .remedy("column", "THEIRS=ours")
                .verbatim(file.name() + " has no header with a known column, such as "
                        + String.join(", ", headings.vocabulary().names().subList(0, 4)) + ". Its table starts with "
                        + cells.stream().limit(CELLS_SHOWN).map(Spelling::quote).collect(Collectors.joining(", "))
                        + ". Add a header, or explain each heading."));
    }
}
