package dev.roime.formats.output;

import dev.roime.formats.internal.text.FormulaGuard;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** CSV in memory. Every cell is followed by a comma, and the last comma of a record becomes its line feed. */
final class CsvRecords {
    private byte[] bytes;
    private int size;
    // Most lots equal the order level just before them, and finding a number's digits is the costliest step.
    private double lastNumber = Double.NaN;
    private int lastStart;
    private int lastLength;

    CsvRecords(int capacity) {
        bytes = new byte[capacity];
    }

    /** NaN gives an empty cell. */
    void number(double value) {
        roomFor(FullPrecision.MAX_LENGTH);
        if (value == lastNumber) {
            System.arraycopy(bytes, lastStart, bytes, size, lastLength);
            endCell(lastLength);
        } else if (value == 0) {
            bytes[size] = '0';
            endCell(1);
        } else if (Double.isFinite(value)) {
            lastNumber = value;
            lastStart = size;
            lastLength = FullPrecision.write(value, bytes, size) - size;
            endCell(lastLength);
        } else {
            endCell(0);
        }
    }

    void text(String text) {
        if (copiedPlainly(text)) {
            endCell(text.length());
            return;
        }
        String safe = FormulaGuard.add(text);
        byte[] cell =
                (needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe).getBytes(StandardCharsets.UTF_8);
        System.arraycopy(cell, 0, roomFor(cell.length), size, cell.length);
        endCell(cell.length);
    }

    void endRecord() {
        bytes[size - 1] = '\n';
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    /** Copies text, and tells whether it is a code or a word, which needs no guard, quotes or encoding. */
    private boolean copiedPlainly(String text) {
        byte[] target = roomFor(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!((c >= 'A' && c <= '~') || (c >= '0' && c <= '9') || (c == '-' && i > 0))) {
                return false;
            }
            target[size + i] = (byte) c;
        }
        return true;
    }

    private byte[] roomFor(int cellLength) {
        if (size + cellLength >= bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + cellLength + 1));
        }
        return bytes;
    }

    private void endCell(int cellLength) {
        size += cellLength;
        bytes[size++] = ',';
    }

    /** Semicolons and tabs too: a spreadsheet that splits on them must not find a formula in the rest. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return true;
            }
        }
        return !text.isEmpty() && (mayBeTrimmed(text.charAt(0)) || mayBeTrimmed(text.charAt(text.length() - 1)));
    }

    private static boolean mayBeTrimmed(char c) {
        return c == ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
