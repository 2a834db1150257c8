package dev.roime.cli.internal.base;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.jspecify.annotations.Nullable;

/** Standard output, which stays open and remembers whether a write failed because its reader had left. */
final class StandardOutput extends OutputStream {
    private final OutputStream out;
    private final Messages messages;
    private volatile boolean readerLeft;

    StandardOutput(OutputStream out, Messages messages) {
        this.out = out;
        this.messages = messages;
    }

    boolean readerLeft() {
        return readerLeft;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        // Both streams may go to one terminal, where the count would run into the results.
        messages.endProgress();
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage());
            readerLeft = reason.contains("pipe") || reason.equals(brokenPipeMessage());
            throw e;
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Java tells a broken pipe from a full disk only by the system's message, which is in the user's language. */
    private static @Nullable String brokenPipeMessage() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return null;
        } catch (IOException e) {
            return e.getMessage();
        }
    }
}
