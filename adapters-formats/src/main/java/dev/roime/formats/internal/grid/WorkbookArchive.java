package dev.roime.formats.internal.grid;

import dev.roime.application.RoimeException;
import dev.roime.formats.input.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks a workbook's sizes before the library, which has no limits of its own, unpacks it. */
final class WorkbookArchive {
    private static final long MAX_UNPACKED = 2L << 30;
    private static final int MAX_STRETCH = 4 << 20;
    private static final int ROW = ('r' << 16) | ('o' << 8) | 'w';
    private static final int DATA_TAG_END = ('a' << 24) | ('t' << 16) | ('a' << 8) | '>';

    private WorkbookArchive() {}

    /** Returns the names of the parts. */
    static List<String> check(InputFile file) throws IOException {
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            List<? extends ZipEntry> parts = zip.stream().toList();
            if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED) {
                throw beyondLimit(file, "unpacks to more than the limit of 2 GB");
            }
            for (ZipEntry part : parts) {
                // Shared text is kept in memory, at up to three times its size.
                if (part.getName().endsWith("sharedStrings.xml")
                        && part.getSize() > Runtime.getRuntime().maxMemory() / 4) {
                    throw beyondLimit(
                            file, "has more text than fits in this much memory (JAVA_OPTS=-Xmx4g gives more)");
                }
                try (InputStream bytes = zip.getInputStream(part)) {
                    checkContent(file, part, bytes);
                }
            }
            return parts.stream().map(ZipEntry::getName).toList();
        }
    }

    /** A part must be no larger than it claims, and must have no row or text too long to hold. */
    private static void checkContent(InputFile file, ZipEntry part, InputStream bytes) throws IOException {
        boolean xml = part.getName().endsWith(".xml");
        byte[] chunk = new byte[1 << 16];
        long size = 0;
        long sinceTag = 0;
        long sinceRow = 0;
        boolean amongRows = false;
        int lastFour = 0;
        for (int count = bytes.read(chunk); count >= 0; count = bytes.read(chunk)) {
            size += count;
            for (int i = 0; xml && i < count; i++) {
                lastFour = (lastFour << 8) | (chunk[i] & 0xFF);
                amongRows ^= lastFour == DATA_TAG_END && part.getName().contains("worksheets/");
                sinceTag = chunk[i] == '<' ? 0 : sinceTag + 1;
                sinceRow = !amongRows || (lastFour & 0xFFFFFF) == ROW ? 0 : sinceRow + 1;
            }
            if (size > part.getSize()) {
                throw new ZipException(part.getName() + " is larger than it claims");
            }
            if (Math.max(sinceTag, sinceRow) > MAX_STRETCH) {
                throw beyondLimit(file, "has a row or a text longer than the limit of 4 MB");
            }
        }
    }

    private static RoimeException beyondLimit(InputFile file, String complaint) {
        return new RoimeException(
                RoimeException.Kind.LIMIT_EXCEEDED, file.name() + " " + complaint + ". Save the sheet as CSV.");
    }
}
