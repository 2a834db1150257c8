package dev.roime.formats.internal.xlsx;

import dev.roime.application.RoimeException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.stream.SizeLimit;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** A workbook's parts. Each is checked against the limits before the XML parser, which has none, sees it. */
final class Archive implements Closeable {
    private static final long MAX_UNPACKED = SizeLimit.UNPACKED_WORKBOOK.bytes();
    private static final int MAX_STRETCH = 4 << 20;

    /** A part that is kept in memory takes up to three times its size there. */
    private static final int HEAP_SHARE = 4;

    // The last bytes of "row", "sheetData>" and "mergeCe", as the scan holds them.
    private static final int ROW = ('r' << 16) | ('o' << 8) | 'w';
    private static final int DATA_TAG_END = ('a' << 24) | ('t' << 16) | ('a' << 8) | '>';
    private static final int MERGE_CELL = ('g' << 24) | ('e' << 16) | ('C' << 8) | 'e';

    private final InputFile file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();

    Archive(InputFile file) throws IOException {
        this.file = file;
        zip = new ZipFile(file.path().toFile());
        try {
            zip.stream().forEach(part -> parts.put(key(part.getName()), part));
            if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED) {
                throw beyondLimit("unpacks to more than the limit of 2 GB");
            }
        } catch (RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    /** Opens a part whose content will be kept in memory. */
    Xml openWhole(String name) throws IOException, XMLStreamException {
        if (part(name).getSize() > Runtime.getRuntime().maxMemory() / HEAP_SHARE) {
            throw beyondLimit("has more text than fits in this much memory (JAVA_OPTS=-Xmx4g gives more)");
        }
        scan(name, false);
        return open(name);
    }

    /** Checks a worksheet, and says whether it may have merged cells. */
    boolean checkSheet(String name) throws IOException {
        return scan(name, true);
    }

    /** Opens a part that has been checked. */
    Xml open(String name) throws IOException, XMLStreamException {
        return new Xml(zip.getInputStream(part(name)));
    }

    RoimeException beyondLimit(String complaint) {
        return new RoimeException(
                RoimeException.Kind.LIMIT_EXCEEDED, file.name() + " " + complaint + ". Save the sheet as CSV.");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** A part must be no larger than it claims, and must have no row or text too long to hold. */
    private boolean scan(String name, boolean sheet) throws IOException {
        ZipEntry part = part(name);
        byte[] chunk = new byte[1 << 16];
        long size = 0;
        long sinceTag = 0;
        long sinceRow = 0;
        boolean amongRows = false;
        boolean merges = false;
        int lastFour = 0;
        try (InputStream bytes = zip.getInputStream(part)) {
            for (int count = bytes.read(chunk); count >= 0; count = bytes.read(chunk)) {
                size += count;
                for (int i = 0; i < count; i++) {
                    lastFour = (lastFour << 8) | (chunk[i] & 0xFF);
                    amongRows ^= sheet && lastFour == DATA_TAG_END;
                    merges |= lastFour == MERGE_CELL;
                    sinceTag = chunk[i] == '<' ? 0 : sinceTag + 1;
                    sinceRow = !amongRows || (lastFour & 0xFFFFFF) == ROW ? 0 : sinceRow + 1;
                }
                if (size > part.getSize()) {
                    throw new ZipException(name + " is larger than it claims");
                }
                if (Math.max(sinceTag, sinceRow) > MAX_STRETCH) {
                    throw beyondLimit("has a row or a text longer than the limit of 4 MB");
                }
            }
        }
        return merges;
    }

    private ZipEntry part(String name) throws ZipException {
        ZipEntry part = parts.get(key(name));
        if (part == null) {
            throw new ZipException(name + " is missing");
        }
        return part;
    }

    /** Writers differ in case and in slashes, and spreadsheets accept them all. */
    private static String key(String name) {
        String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return path.startsWith("/") ? path.substring(1) : path;
    }
}
