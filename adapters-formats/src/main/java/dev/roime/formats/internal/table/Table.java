package dev.roime.formats.internal.table;

import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.Grid;
import dev.roime.formats.internal.grid.GridFile;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.text.FormulaGuard;
import dev.roime.formats.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The table in a file: its header, and the rows below it, read once in blocks. */
public final class Table implements AutoCloseable {
    private final GridFile file;
    private final Grid grid;
    private final ReadOptions options;
    private final Header header;
    private final DecimalEvidence decimals;
    private final long headerLine;
    private final Grid.Cursor cursor;
    private final HiddenCells hidden = new HiddenCells();
    private Rows coming;
    private long rowsRead;

    private Table(InputFile input, GridFile file, List<Grid> grids, Headings headings, ReadOptions options) {
        this.file = file;
        this.options = options;
        HeaderSearch.Find find = HeaderSearch.in(input, grids, headings, options);
        grid = find.grid();
        header = new Header(input.name(), find.cells(), headings, options);
        decimals = new DecimalEvidence(this::survey, grid, options);
        cursor = grid.open();
        try {
            Rows first = cursor.next();
            int start = find.row() + 1;
            if (start < first.size() && header.adoptUnits(first, start)) {
                start++;
            }
            headerLine = first.line(start - 1);
            coming = start < first.size() ? first.slice(start, first.size()) : cursor.next();
        } catch (RuntimeException e) {
            cursor.close();
            throw e;
        }
    }

    /**
     * Finds the header. The input stays the caller's to close.
     *
     * @param requested headings outside the vocabulary that the caller will {@link Header#request}
     * @throws dev.roime.application.RoimeException if the file cannot be read, or has no such table
     */
    public static Table open(InputFile input, ReadOptions options, Vocabulary vocabulary, List<String> requested) {
        return open(input, options, new Headings(vocabulary, options, requested), grids -> grids);
    }

    /** Like {@link #open}, but gives a workbook's every sheet that has such a table. */
    public static List<Table> openAll(InputFile input, ReadOptions options, Vocabulary vocabulary) {
        Headings headings = new Headings(vocabulary, options, List.of());
        List<Table> tables = new ArrayList<>();
        try {
            for (int sheet : sheetsWithTables(input, options, headings)) {
                tables.add(open(input, options, headings, grids -> List.of(grids.get(sheet))));
            }
        } catch (RuntimeException e) {
            tables.forEach(Table::close);
            throw e;
        }
        return tables.isEmpty() ? List.of(open(input, options, headings, grids -> grids)) : tables;
    }

    private static int[] sheetsWithTables(InputFile input, ReadOptions options, Headings headings) {
        if (!GridFile.isWorkbook(input)) {
            return new int[0];
        }
        try (GridFile file = GridFile.open(input, options)) {
            List<Grid> sheets = file.grids();
            return IntStream.range(0, sheets.size())
                    .filter(sheet -> HeaderSearch.hasTable(sheets.get(sheet), headings))
                    .toArray();
        }
    }

    private static Table open(
            InputFile input, ReadOptions options, Headings headings, UnaryOperator<List<Grid>> choice) {
        GridFile file = GridFile.open(input, options);
        try {
            return new Table(input, file, choice.apply(file.grids()), headings, options);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    public Header header() {
        return header;
    }

    /** Reads the column as numbers. Ask for every such column before the first row, since each is evidence for all. */
    public NumberColumn numbers(Column column) {
        decimals.consider(column);
        return new NumberColumn(column, decimals, options.decimal(), grid.point());
    }

    /** The next rows, without a last row of totals. */
    public Optional<Rows> next() {
        Rows rows = coming;
        if (rows.size() == 0) {
            return Optional.empty();
        }
        coming = cursor.next();
        rowsRead += rows.size();
        hidden.add(rows);
        if (coming.size() == 0) {
            hidden.notices(header, cursor).forEach(options::notice);
        }
        int last = rows.size() - 1;
        if (coming.size() == 0
                && rowsRead > 2
                && grid.mayEndAt(rows.line(last))
                && TotalsRow.is(rows, last, grid.format())) {
            options.notice(Notice.about(ReadCode.TOTALS_ROW)
                    .verbatim(place(rows, last) + " was taken for a row of totals and left out."));
            return Optional.of(rows.slice(0, last));
        }
        return Optional.of(rows);
    }

    /** Goes through all rows below the header, apart from {@link #next}, to gather evidence. */
    public void survey(ObjIntConsumer<Rows> visitor) {
        try (Grid.Cursor again = grid.openEvidence()) {
            for (Rows rows = again.next(); rows.size() > 0; rows = again.next()) {
                for (int row = 0; row < rows.size(); row++) {
                    if (rows.line(row) > headerLine) {
                        visitor.accept(rows, row);
                    }
                }
            }
        }
    }

    /** A cell's text, without the apostrophe that keeps a spreadsheet from running it. */
    public String text(Rows rows, int row, Column column) {
        return unguarded(rows.text(row, column.index()));
    }

    /** The same for a cell that has been read as it stands. */
    public String unguarded(String text) {
        return grid.format() == Grid.Format.CSV ? FormulaGuard.remove(text) : text;
    }

    /**
     * The complaint about a row that must not be used: in CSV one with values beyond the header, whose other values have
     * probably slipped, and in a workbook one with a formula that has no result.
     */
    public Optional<String> overflow(Rows rows, int row) {
        if (grid.format() == Grid.Format.XLSX) {
            return uncalculated(rows, row);
        }
        for (int column = header.width(); column < rows.width(row); column++) {
            if (grid.format() == Grid.Format.CSV && !rows.isBlank(row, column)) {
                return Optional.of("the row has " + rows.width(row) + " cells, but the header has " + header.width()
                        + ". Put a value that holds the separator in quotation marks.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> uncalculated(Rows rows, int row) {
        for (int column = 0; column < rows.width(row); column++) {
            if (rows.form(row, column) == Rows.Form.UNCALCULATED
                    && header.readColumns().containsKey(column)) {
                return Optional.of(header.readColumns().get(column) + " is " + Spelling.quote(rows.text(row, column))
                        + ", a formula that was never calculated. Open the workbook in a spreadsheet, and save it.");
            }
        }
        return Optional.empty();
    }

    /** Where a row is, such as "Line 3". */
    public String place(Rows rows, int row) {
        return grid.format().place(rows.line(row));
    }

    @Override
    public void close() {
        try (file) {
            cursor.close();
        }
    }
}
