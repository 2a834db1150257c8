package dev.roime.formats.internal.xlsx;

import dev.roime.application.RoimeException;
import dev.roime.formats.input.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** An open workbook: its sheets, and what they share. Several sheets may be read at once. */
public final class Book implements AutoCloseable {
    private final InputFile file;
    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final CellValues values;
    private boolean dates1904;
    private boolean awaitsCalculation;

    /** A step in reading a workbook. */
    interface Step<T> {
        T run() throws IOException, XMLStreamException;
    }

    private Book(InputFile file, Archive archive) throws IOException, XMLStreamException {
        this.file = file;
        this.archive = archive;
        String main = Relationships.of(archive, "").ofType("officeDocument").orElse("xl/workbook.xml");
        Relationships parts = Relationships.of(archive, main);
        readSheets(main, parts);
        values = new CellValues(
                readStrings(parts.ofType("sharedStrings").filter(archive::has)),
                readStyles(parts.ofType("styles").filter(archive::has)),
                dates1904);
    }

    /** Refuses a file that is no workbook, or is beyond the limits. */
    public static Book open(InputFile file) {
        return reading(file, () -> {
            Archive archive = new Archive(file);
            try {
                return new Book(file, archive);
            } catch (IOException | XMLStreamException | RuntimeException e) {
                archive.close();
                throw e;
            }
        });
    }

    public List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    @Override
    public void close() {
        try {
            archive.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    Archive archive() {
        return archive;
    }

    CellValues values() {
        return values;
    }

    /** Whether the program that wrote the file asks for its formulas to be calculated when it is opened. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    <T> T reading(Step<T> step) {
        return reading(file, step);
    }

    /** A damaged part also shows as an index or a number that makes no sense, which is an unchecked exception. */
    private static <T> T reading(InputFile file, Step<T> step) {
        try {
            return step.run();
        } catch (RoimeException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new RoimeException(
                    RoimeException.Kind.INVALID_INPUT,
                    file.name() + " is damaged, or is not an XLSX workbook. Save it again as .xlsx or as CSV.",
                    e);
        }
    }

    private void readSheets(String main, Relationships parts) throws IOException, XMLStreamException {
        try (Xml xml = archive.openWhole(main)) {
            while (xml.nextWithin(0)) {
                switch (xml.name()) {
                    case "workbookPr" -> dates1904 |= xml.flag("date1904");
                    case "calcPr" -> awaitsCalculation = xml.flag("fullCalcOnLoad");
                    case "sheet" ->
                        sheets.add(new Sheet(
                                this,
                                xml.attribute("name"),
                                !List.of("hidden", "veryHidden").contains(xml.attribute("state")),
                                parts.withId(xml.attribute("id")).orElse("")));
                    default -> {}
                }
            }
        }
    }

    private List<String> readStrings(Optional<String> part) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        if (part.isPresent()) {
            try (Xml xml = archive.openWhole(part.get())) {
                while (xml.nextWithin(0, "si")) {
                    strings.add(xml.richText());
                }
            }
        }
        return strings;
    }

    /** The number format of each cell style. */
    private List<NumberFormat> readStyles(Optional<String> part) throws IOException, XMLStreamException {
        List<NumberFormat> styles = new ArrayList<>();
        if (part.isPresent()) {
            Map<Integer, NumberFormat> formats = new HashMap<>();
            try (Xml xml = archive.openWhole(part.get())) {
                while (xml.nextWithin(0) && !xml.name().equals("cellXfs")) {
                    if (xml.name().equals("numFmt")) {
                        formats.put(xml.number("numFmtId", 0), new NumberFormat(xml.attribute("formatCode")));
                    }
                }
                int list = xml.depth();
                while (xml.nextWithin(list, "xf")) {
                    styles.add(formats.computeIfAbsent(xml.number("numFmtId", 0), NumberFormat::builtIn));
                }
            }
        }
        return styles;
    }
}
