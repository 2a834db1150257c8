package dev.roime.formats.internal.grid;

import dev.roime.application.RoimeException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.xlsx.Book;
import dev.roime.formats.internal.xlsx.Cell;
import dev.roime.formats.internal.xlsx.Sheet;
import dev.roime.formats.internal.xlsx.SheetReader;
import dev.roime.formats.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An XLSX file: the sheet that the user chose, or else every visible one. */
record Workbook(InputFile file, Book book, Optional<String> chosen) implements GridFile {
    static GridFile open(InputFile file, ReadOptions options) {
        return new Workbook(file, Book.open(file), options.sheet());
    }

    @Override
    public List<Grid> grids() {
        Stream<Sheet> sheets = chosen.isPresent()
                ? Stream.of(find(chosen.get()))
                : book.sheets().stream().filter(Sheet::isVisible);
        return sheets.<Grid>map(SheetGrid::new).toList();
    }

    @Override
    public void close() {
        book.close();
    }

    private Sheet find(String wanted) {
        List<Sheet> sheets = book.sheets();
        Stream<Sheet> byName =
                sheets.stream().filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.strip()));
        Stream<Sheet> byPosition = IntStream.range(0, sheets.size())
                .filter(index -> wanted.equals(String.valueOf(index + 1)))
                .mapToObj(sheets::get);
        return Stream.concat(byName, byPosition)
                .findFirst()
                .orElseThrow(() -> RoimeException.invalidInput(file.name() + " has no sheet " + Spelling.quote(wanted)
                        + ". Its sheets are "
                        + sheets.stream()
                                .map(sheet -> Spelling.quote(sheet.name()))
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    private record SheetGrid(Sheet sheet) implements Grid {
        @Override
        public Format format() {
            return Format.XLSX;
        }

        @Override
        public String name() {
            return sheet.name();
        }

        @Override
        public Point point() {
            return Point.UNKNOWN;
        }

        @Override
        public Cursor open() {
            return new SheetCursor(sheet.open());
        }
    }

    private record SheetCursor(SheetReader reader) implements Grid.Cursor {
        @Override
        public Rows next() {
            Rows rows = new Rows();
            while (!rows.isFull()) {
                Optional<SheetReader.Row> row = reader.next();
                if (row.isEmpty()) {
                    break;
                }
                copy(row.get(), rows);
            }
            return rows;
        }

        @Override
        public boolean isHidden(int column) {
            return reader.isHidden(column);
        }

        @Override
        public void close() {
            reader.close();
        }

        private static void copy(SheetReader.Row row, Rows rows) {
            if (row.cells().size() > Grid.MAX_COLUMNS) {
                throw new RoimeException(
                        RoimeException.Kind.LIMIT_EXCEEDED,
                        "Row " + row.number() + " has more than the limit of 2,000 columns.");
            }
            for (Cell cell : row.cells()) {
                rows.add(
                        cell.text(),
                        switch (cell.type()) {
                            case TEXT -> Rows.Form.EXACT;
                            case NUMBER -> Rows.Form.NUMBER;
                            case UNCALCULATED -> Rows.Form.UNCALCULATED;
                        });
            }
            rows.endRow(row.number(), row.hidden());
        }
    }
}
