package dev.roime.formats.internal.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A sheet, which can be read again and again. What only a whole pass can tell is found once, if it is needed. */
public final class Sheet {
    /** As many as the rows of a sheet. They are held in memory. */
    private static final int MAX_MERGED = 1 << 20;

    private final Book book;
    private final String name;
    private final boolean visible;
    private final String part;
    private @Nullable List<Range> merged;
    private @Nullable Boolean hasPlaceholders;

    Sheet(Book book, String name, boolean visible, String part) {
        this.book = book;
        this.name = name;
        this.visible = visible;
        this.part = part;
    }

    public String name() {
        return name;
    }

    public boolean isVisible() {
        return visible;
    }

    /** Starts before the first row. */
    public SheetReader open() {
        return book.reading(() -> {
            Spans spans = new Spans(merged());
            return new SheetReader(book, this, book.archive().open(part), spans);
        });
    }

    /** Whether every formula's result is the 0 that libraries such as XlsxWriter store in place of calculating. */
    synchronized boolean hasPlaceholders() throws IOException, XMLStreamException {
        if (hasPlaceholders == null) {
            hasPlaceholders = book.awaitsCalculation() && allResultsAreZero();
        }
        return hasPlaceholders;
    }

    private boolean allResultsAreZero() throws IOException, XMLStreamException {
        try (Xml xml = book.archive().open(part)) {
            while (xml.nextWithin(0, "f")) {
                if (xml.nextWithin(xml.depth() - 1, "v") && !List.of("0", "").contains(xml.text())) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The list of merged cells follows the rows, so it takes a pass of its own. */
    private synchronized List<Range> merged() throws IOException, XMLStreamException {
        if (merged == null) {
            merged = book.archive().checkSheet(part) ? readMerged() : List.of();
        }
        return merged;
    }

    private List<Range> readMerged() throws IOException, XMLStreamException {
        List<Range> ranges = new ArrayList<>();
        try (Xml xml = book.archive().open(part)) {
            while (xml.nextWithin(0, "mergeCell")) {
                ranges.add(Range.of(xml.attribute("ref")));
                if (ranges.size() > MAX_MERGED) {
                    throw book.archive().beyondLimit("has more than the limit of a million merged cells");
                }
            }
        }
        ranges.sort(Comparator.comparingInt(Range::firstRow));
        return ranges;
    }
}
