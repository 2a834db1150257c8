package dev.roime.formats.input;

import dev.roime.application.RoimeException;
import dev.roime.application.RoimeException.Kind;
import dev.roime.formats.internal.text.LimitedStream;
import dev.roime.formats.stream.NamedOutput;
import dev.roime.formats.stream.SizeLimit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Input that can be read more than once, which working out its encoding and number forms requires. A stream is copied
 * to a temporary file, gzip is unpacked to one, and closing deletes that copy.
 */
public final class InputFile implements AutoCloseable {

    private final Path path;
    private final String name;
    private final boolean temporary;
    private final Optional<SplitTable.Block> block;

    /** The last moment at which a copy is deleted. */
    private enum Cleanup {
        ON_CLOSE,
        ON_EXIT
    }

    private interface Content {
        void writeTo(OutputStream target) throws IOException;
    }

    private InputFile(Path path, String name, boolean temporary) {
        this(path, name, temporary, Optional.empty());
    }

    private InputFile(Path path, String name, boolean temporary, Optional<SplitTable.Block> block) {
        this.block = block;
        this.path = path;
        this.name = name;
        this.temporary = temporary;
    }

    /** Refuses a file that is not there or cannot be read. A named pipe is copied, like a stream. */
    public static InputFile of(Path path) {
        InputFile file = new InputFile(path, path.toString(), false);
        if (Files.isDirectory(path)) {
            throw RoimeException.invalidInput(path + " is a folder. Name a file in it.");
        }
        try (InputStream bytes = Files.newInputStream(path)) {
            return Files.isRegularFile(path) ? file.unpacked(Long.MAX_VALUE, Cleanup.ON_EXIT) : spool(bytes, file.name);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /**
     * Copies a stream of any length. The copy is deleted even if the run is interrupted.
     *
     * @param name what messages call the input, such as "Standard input"
     */
    public static InputFile spool(InputStream bytes, String name) {
        return copy(name, Cleanup.ON_EXIT, bytes::transferTo).unpacked(Long.MAX_VALUE, Cleanup.ON_EXIT);
    }

    /**
     * Copies a stream of up to the 512 MB that an upload may have. Only closing deletes the copy, because a server
     * finishes its requests while the JVM shuts down.
     */
    public static InputFile upload(InputStream bytes, String name) {
        return upload(bytes, name, SizeLimit.UPLOAD.bytes());
    }

    /** Like {@link #upload(InputStream, String)}, but refuses more than this, packed or unpacked. */
    public static InputFile upload(InputStream bytes, String name, long maxBytes) {
        return copy(name, Cleanup.ON_CLOSE, new LimitedStream(bytes, maxBytes, name)::transferTo)
                .unpacked(maxBytes, Cleanup.ON_CLOSE);
    }

    /** Rows in memory, which have no {@link #path}. */
    public static InputFile of(SplitTable.Block block) {
        return new InputFile(Path.of(""), block.head().name(), false, Optional.of(block));
    }

    public Optional<SplitTable.Block> block() {
        return block;
    }

    public Path path() {
        return path;
    }

    /** What messages call this input. */
    public String name() {
        return name;
    }

    /** The refusal to give when reading this input failed. */
    public RoimeException unreadable(IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file"
                : cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
        return new RoimeException(Kind.INVALID_INPUT, name + " cannot be read: " + reason + ".", cause);
    }

    @Override
    public void close() {
        if (temporary) {
            // A copy that cannot be deleted is no reason to fail a run that has its answer.
            path.toFile().delete();
        }
    }

    /** This file, or if it is gzip, an unpacked copy in its place. */
    private InputFile unpacked(long maxBytes, Cleanup cleanup) {
        try {
            if (!Gzip.isPacked(this)) {
                return this;
            }
        } catch (IOException e) {
            close();
            throw unreadable(e);
        }
        try (InputFile packed = this) {
            return copy(name, cleanup, target -> Gzip.unpack(packed, target, maxBytes));
        }
    }

    private static InputFile copy(String name, Cleanup cleanup, Content content) {
        InputFile file = new InputFile(temporaryFile(), name, true);
        if (cleanup == Cleanup.ON_EXIT) {
            file.path.toFile().deleteOnExit();
        }
        try (OutputStream target = new NamedOutput(Files.newOutputStream(file.path), NamedOutput::temporaryFailure)) {
            content.writeTo(target);
            return file;
        } catch (IOException e) {
            file.close();
            throw file.unreadable(e);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("roime-", ".input");
        } catch (IOException e) {
            throw NamedOutput.temporaryFailure(e);
        }
    }
}
