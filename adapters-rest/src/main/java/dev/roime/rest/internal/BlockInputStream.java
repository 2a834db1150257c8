package dev.roime.rest.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** An input stream that needs only its block read to be written. */
public abstract class BlockInputStream extends InputStream {
    protected BlockInputStream() {}

    /** Reads from 1 to {@code length} bytes, or returns −1 at the end. */
    protected abstract int readSome(byte[] bytes, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readSome(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public final int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return length == 0 ? 0 : readSome(bytes, offset, length);
    }
}
