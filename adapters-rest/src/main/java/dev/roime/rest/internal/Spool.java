package dev.roime.rest.internal;

import dev.roime.formats.stream.NamedOutput;
import dev.roime.formats.stream.SizeLimit;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * Bytes in a private temporary file, written once and then read any number of times. The file goes with {@link #close}
 * or with the process. HTTP/1.1 peers seldom read while they send, so each side takes a whole body before it goes on,
 * and this keeps that out of the heap.
 */
public final class Spool implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 16;

    private final FileChannel file;
    private long size;

    private Spool(FileChannel file) {
        this.file = file;
    }

    /** Writes some bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Takes all of the content. An {@code IOException} is always that of the content's own source. */
    public static Spool of(Content content, SizeLimit limit) throws IOException {
        Spool spool = new Spool(createFile());
        boolean filled = false;
        try {
            OutputStream out = new BufferedOutputStream(spool.new Appender(limit), BUFFER_SIZE);
            content.writeTo(out);
            out.flush();
            filled = true;
            return spool;
        } finally {
            if (!filled) {
                spool.close();
            }
        }
    }

    public long size() {
        return size;
    }

    /** The bytes from the start. The stream holds nothing that needs closing. */
    public InputStream open() {
        return new Cursor();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw NamedOutput.temporaryFailure(e);
        }
    }

    private static FileChannel createFile() {
        try {
            return FileChannel.open(
                    Files.createTempFile("roime-", ".body"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw NamedOutput.temporaryFailure(e);
        }
    }

    private final class Appender extends OutputStream {
        private final SizeLimit limit;

        Appender(SizeLimit limit) {
            this.limit = limit;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            limit.check(size + length);
            ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
            try {
                while (buffer.hasRemaining()) {
                    size += file.write(buffer);
                }
            } catch (IOException e) {
                throw NamedOutput.temporaryFailure(e);
            }
        }
    }

    private final class Cursor extends BlockInputStream {
        private long position;

        @Override
        protected int readSome(byte[] bytes, int offset, int length) throws IOException {
            int count = file.read(ByteBuffer.wrap(bytes, offset, length), position);
            position += Math.max(count, 0);
            return count;
        }
    }
}
