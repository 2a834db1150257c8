package dev.roime.formats.stream;

import dev.roime.application.RoimeException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;

/**
 * A stream that reports its own failures. An {@code IOException} does not say which stream it is from, so a full disk
 * would otherwise be blamed on the input that is being copied to it, or on another output.
 */
public final class NamedOutput extends OutputStream {
    private final OutputStream out;
    private final Function<IOException, RoimeException> failure;

    public NamedOutput(OutputStream out, Function<IOException, RoimeException> failure) {
        this.out = out;
        this.failure = failure;
    }

    /** The failure of any temporary file. */
    public static RoimeException temporaryFailure(IOException cause) {
        return new RoimeException(
                RoimeException.Kind.OUTPUT_FAILED,
                "A temporary file in " + System.getProperty("java.io.tmpdir") + " cannot be written: "
                        + cause.getMessage()
                        + ". Make room, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                cause);
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        perform(() -> out.write(bytes, offset, length));
    }

    @Override
    public void flush() {
        perform(out::flush);
    }

    @Override
    public void close() {
        perform(out::close);
    }

    private void perform(Operation operation) {
        try {
            operation.run();
        } catch (IOException e) {
            throw failure.apply(e);
        }
    }

    private interface Operation {
        void run() throws IOException;
    }
}
