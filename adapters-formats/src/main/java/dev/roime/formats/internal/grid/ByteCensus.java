package dev.roime.formats.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What kinds of byte a file has. No row is planned until this is known, so it looks at eight bytes at a time. */
record ByteCensus(boolean ascii, boolean quotes) {
    private static final int WORDS = 1 << 13;
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    static ByteCensus of(Path file) throws IOException {
        byte[] chunk = new byte[WORDS * Long.BYTES];
        long[] words = new long[WORDS];
        long anyBits = 0;
        long quoteBits = 0;
        try (InputStream bytes = Files.newInputStream(file)) {
            for (int count = bytes.read(chunk); count >= 0; count = bytes.read(chunk)) {
                Arrays.fill(chunk, count, chunk.length, (byte) 0);
                ByteBuffer.wrap(chunk)
                        .order(ByteOrder.nativeOrder())
                        .asLongBuffer()
                        .get(words);
                for (long word : words) {
                    anyBits |= word;
                    // A quotation mark becomes a zero byte, the only kind that gains its high bit by losing 1.
                    long others = word ^ ('"' * ONES);
                    quoteBits |= (others - ONES) & ~others;
                }
            }
        }
        return new ByteCensus((anyBits & HIGH_BITS) == 0, (quoteBits & HIGH_BITS) != 0);
    }
}
