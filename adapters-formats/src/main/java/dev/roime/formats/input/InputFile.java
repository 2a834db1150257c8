package dev.roime.formats.input;

import dev.roime.application.RoimeException;
import dev.roime.application.RoimeException.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Input that can be read more than once, which working out its encoding and number forms requires. A stream is copied
 * to a temporary file, and closing deletes that copy.
 */
public final class InputFile implements AutoCloseable {
    private static final long UPLOAD_LIMIT = 512L << 20;

    private final Path path;
    private final String name;
    private final boolean temporary;

    private InputFile(Path path, String name, boolean temporary) {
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
            return Files.isRegularFile(path) ? file : spool(bytes, file.name);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** Copies a stream of any length. Messages will call it by the name, such as "Standard input". */
    public static InputFile spool(InputStream bytes, String name) {
        return spool(bytes, name, Long.MAX_VALUE);
    }

    /** Like {@link #spool(InputStream, String)}, up to the 512 MB that an upload may have. */
    public static InputFile upload(InputStream bytes, String name) {
        return spool(bytes, name, UPLOAD_LIMIT);
    }

    /** Refuses the stream as soon as it has more than {@code maxBytes}. */
    public static InputFile spool(InputStream bytes, String name, long maxBytes) {
        InputFile file = new InputFile(Copies.create(), name, true);
        try (OutputStream copy = Files.newOutputStream(file.path)) {
            new LimitedStream(bytes, maxBytes, name).transferTo(copy);
            return file;
        } catch (IOException e) {
            file.close();
            throw file.unreadable(e);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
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
            Copies.delete(path);
        }
    }

    /** Deletes what an interrupted run leaves. {@code File.deleteOnExit} would grow for as long as a server runs. */
    private static final class Copies {
        private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

        static {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Copies::delete)));
        }

        private Copies() {}

        static Path create() {
            try {
                Path path = Files.createTempFile("roime-", ".input");
                OPEN.add(path);
                return path;
            } catch (IOException e) {
                throw new RoimeException(
                        Kind.OUTPUT_FAILED,
                        "No temporary file can be made in " + System.getProperty("java.io.tmpdir")
                                + ". Name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                        e);
            }
        }

        static void delete(Path path) {
            if (path.toFile().delete()) {
                OPEN.remove(path);
            }
        }
    }
}
