package dev.roime.formats.internal.text;

import dev.roime.application.RoimeException;
import java.io.IOException;
import java.io.InputStream;

/** Refuses a stream once it passes a size. Closing it leaves the stream to its owner. */
public final class LimitedStream extends InputStream {
    private final InputStream bytes;
    private final long limit;
    private final String name;
    private long count;

    public LimitedStream(InputStream bytes, long limit, String name) {
        this.bytes = bytes;
        this.limit = limit;
        this.name = name;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = bytes.read(buffer, offset, length);
        count += Math.max(0, read);
        if (count > limit) {
            throw tooLarge(name, limit);
        }
        return read;
    }

    public static RoimeException tooLarge(String name, long limit) {
        String size = limit % (1 << 20) == 0 ? (limit >> 20) + " MB" : limit + " bytes";
        return new RoimeException(
                RoimeException.Kind.LIMIT_EXCEEDED,
                name + " is larger than the limit of " + size + ". Split it, or plan it as a local CSV file.");
    }
}
