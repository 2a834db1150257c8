package dev.roime.formats.internal.grid;

import dev.roime.application.RoimeException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.text.Spelling;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An XLSX file: the sheet that the user chose, or else every visible one. */
final class Workbook implements GridFile {
    private final InputFile file;
    private final ReadableWorkbook workbook;
    private final Optional<String> chosen;

    private Workbook(InputFile file, ReadableWorkbook workbook, Optional<String> chosen) {
        this.file = file;
        this.workbook = workbook;
        this.chosen = chosen;
    }

    static GridFile open(InputFile file, ReadOptions options) {
        try {
            boolean hasStyles = WorkbookArchive.check(file).stream().anyMatch(part -> part.endsWith("styles.xml"));
            ReadableWorkbook workbook = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(hasStyles, true));
            return new Workbook(file, workbook, options.sheet());
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
    }

    @Override
    public List<Grid> grids() {
        Stream<Sheet> sheets = chosen.isPresent()
                ? Stream.of(find(chosen.get()))
                : workbook.getSheets().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE);
        return sheets.<Grid>map(SheetGrid::new).toList();
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private Sheet find(String wanted) {
        List<Sheet> sheets = workbook.getSheets().toList();
        Stream<Sheet> byName =
                sheets.stream().filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()));
        Stream<Sheet> byPosition = sheets.stream().filter(sheet -> wanted.equals(String.valueOf(sheet.getIndex() + 1)));
        return Stream.concat(byName, byPosition)
                .findFirst()
                .orElseThrow(() -> RoimeException.invalidInput(file.name() + " has no sheet " + Spelling.quote(wanted)
                        + ". Its sheets are "
                        + sheets.stream()
                                .map(sheet -> Spelling.quote(sheet.getName()))
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    /** The library meets a damaged part with whatever unchecked exception that part happens to cause. */
    private static RoimeException damaged(InputFile file, Exception cause) {
        return cause instanceof RoimeException refusal
                ? refusal
                : new RoimeException(
                        RoimeException.Kind.INVALID_INPUT,
                        file.name() + " is damaged, or is not an XLSX workbook. Save it again as .xlsx or as CSV.",
                        cause);
    }

    private final class SheetGrid implements Grid {
        private final Sheet sheet;

        SheetGrid(Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public Format format() {
            return Format.XLSX;
        }

        @Override
        public String name() {
            return sheet.getName();
        }

        @Override
        public Point point() {
            return Point.UNKNOWN;
        }

        @Override
        public Cursor open() {
            // All readings share one table of strings, which the library fills as they go.
            synchronized (workbook) {
                try {
                    return new SheetCursor(sheet.openStream());
                } catch (IOException | RuntimeException e) {
                    throw damaged(file, e);
                }
            }
        }
    }

    private final class SheetCursor implements Grid.Cursor {
        private final Stream<Row> stream;
        private final Iterator<Row> remaining;
        private final SheetCells cells = new SheetCells();

        SheetCursor(Stream<Row> stream) {
            this.stream = stream;
            remaining = stream.iterator();
        }

        @Override
        public Rows next() {
            Rows rows = new Rows();
            synchronized (workbook) {
                try {
                    while (!rows.isFull() && remaining.hasNext()) {
                        cells.copy(remaining.next(), rows);
                    }
                } catch (RuntimeException e) {
                    throw damaged(file, e);
                }
            }
            return rows;
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
