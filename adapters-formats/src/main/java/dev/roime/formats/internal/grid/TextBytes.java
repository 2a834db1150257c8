package dev.roime.formats.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A text file's bytes, without the Ctrl-Z that DOS and {@code copy a+b} end it with, or zeros that pad it. */
final class TextBytes extends InputStream {
    private static final char CTRL_Z = 0x1A;

    /** Padding fills at most a disk block. */
    private static final int LONGEST_PADDING = 4096;

    private final InputStream bytes;
    private long left;

    private TextBytes(InputStream bytes, long length) {
        this.bytes = bytes;
        left = length;
    }

    static InputStream open(Path file, Charset charset) throws IOException {
        long length = Files.size(file) - paddingLength(file, charset);
        return new TextBytes(Files.newInputStream(file), length);
    }

    @Override
    public int read() throws IOException {
        return left-- > 0 ? bytes.read() : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = left > 0 ? bytes.read(buffer, offset, (int) Math.min(length, left)) : -1;
        left -= Math.max(0, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private static int paddingLength(Path file, Charset charset) throws IOException {
        long size = Files.size(file);
        String tail;
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.skipNBytes(Math.max(0, size - LONGEST_PADDING));
            tail = new String(bytes.readNBytes(LONGEST_PADDING), StandardCharsets.ISO_8859_1);
        }
        if (charset.name().matches("(?i).*UTF-(16|32).*")) {
            // Here these bytes are also halves of letters, so only a stray last one is certain.
            return size % 2 == 1 && tail.charAt(tail.length() - 1) == CTRL_Z ? 1 : 0;
        }
        int end = tail.length();
        while (end > 0 && (tail.charAt(end - 1) == CTRL_Z || "\0\r\n".indexOf(tail.charAt(end - 1)) >= 0)) {
            end--;
        }
        return tail.length() - end;
    }
}
