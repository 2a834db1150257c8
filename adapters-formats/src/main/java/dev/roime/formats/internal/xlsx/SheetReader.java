package dev.roime.formats.internal.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** One reading of a sheet, row by row. */
public final class SheetReader implements AutoCloseable {
    /** Under worksheet and sheetData. Deeper elements of that name anchor drawings. */
    private static final int ROW_DEPTH = 3;

    /**
     * A row.
     *
     * @param number as the spreadsheet shows it
     * @param cells up to the last that is not blank
     * @param hidden by hand, by a filter or by a height of 0
     */
    public record Row(int number, List<Cell> cells, boolean hidden) {}

    private final Book book;
    private final Sheet sheet;
    private final Xml xml;
    private final Spans spans;
    private final BitSet hiddenColumns = new BitSet();
    private int rowNumber;

    SheetReader(Book book, Sheet sheet, Xml xml, Spans spans) {
        this.book = book;
        this.sheet = sheet;
        this.xml = xml;
        this.spans = spans;
    }

    /** Empty at the end. */
    public Optional<Row> next() {
        return book.reading(() -> {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("row") && xml.depth() == ROW_DEPTH) {
                    return Optional.of(readRow());
                }
                if (xml.name().equals("col") && xml.flag("hidden")) {
                    int last = Math.min(xml.number("max", 0), Range.COLUMNS);
                    hiddenColumns.set(Math.min(Math.max(0, xml.number("min", 1) - 1), last), last);
                }
            }
            return Optional.empty();
        });
    }

    /** Known from the first row on. */
    public boolean isHidden(int column) {
        return hiddenColumns.get(column);
    }

    @Override
    public void close() {
        book.reading(() -> {
            xml.close();
            return this;
        });
    }

    private Row readRow() throws IOException, XMLStreamException {
        rowNumber = xml.number("r", rowNumber + 1);
        boolean hidden = xml.flag("hidden") || xml.attribute("ht").equals("0");
        List<Cell> cells = new ArrayList<>();
        int row = xml.depth();
        int column = -1;
        while (xml.nextWithin(row, "c")) {
            String address = xml.attribute("r");
            column = address.isEmpty() ? column + 1 : Range.column(address);
            Cell cell = readCell();
            if (!cell.isBlank()) {
                Spans.put(cells, column, cell);
            }
        }
        spans.fill(rowNumber, cells);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(rowNumber, cells, hidden);
    }

    private Cell readCell() throws IOException, XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String stored = null;
        String formula = null;
        String array = "";
        int cell = xml.depth();
        while (xml.nextWithin(cell)) {
            switch (xml.name()) {
                case "v" -> stored = xml.text();
                case "is" -> {
                    stored = xml.richText();
                    type = "str";
                }
                case "f" -> {
                    array = xml.attribute("t").equals("array") ? xml.attribute("ref") : "";
                    formula = xml.text();
                }
                default -> {}
            }
        }
        // Only a formula of the type "str" can have the empty text as its result.
        boolean hasResult = stored != null && (type.equals("str") || !stored.isBlank());
        if (formula == null || (hasResult && !("0".equals(stored) && sheet.hasPlaceholders()))) {
            return book.values().of(type, Objects.requireNonNullElse(stored, ""), style);
        }
        // A cell that shares another's formula does not repeat it.
        Cell uncalculated = new Cell("=" + (formula.isEmpty() ? "..." : formula), Cell.Type.UNCALCULATED);
        if (array.contains(":")) {
            spans.addArrayFormula(Range.of(array), uncalculated);
        }
        return uncalculated;
    }
}
