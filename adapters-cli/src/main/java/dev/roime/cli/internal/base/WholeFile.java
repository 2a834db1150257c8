package dev.roime.cli.internal.base;

import dev.roime.application.RoimeException;
import dev.roime.formats.stream.NamedOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes a draft beside a file and renames it, so that a failed or stopped run leaves the old file as it was. */
public final class WholeFile {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final String SQLITE = "SQLite format 3\0";

    private WholeFile() {}

    /** Fails now, where it can already be seen that writing would. */
    static void check(String file) {
        try {
            refuseUnwritable(Path.of(file));
        } catch (IOException | InvalidPathException e) {
            throw failure(file, e);
        }
    }

    static void write(Path file, Session.Content content) throws IOException {
        refuseUnwritable(file);
        Session.Content named = out -> content.writeTo(new NamedOutput(out, e -> failure(file.toString(), e)));
        if (!Files.exists(file)) {
            replace(file.toAbsolutePath(), named);
        } else if (Files.isRegularFile(file)) {
            replace(file.toRealPath(), named);
        } else {
            // A device or a named pipe, which a rename would destroy.
            fill(file, named);
        }
    }

    public static RoimeException failure(String target, @Nullable Exception cause) {
        return new RoimeException(
                RoimeException.Kind.OUTPUT_FAILED, "Cannot write " + target + ": " + reason(cause) + ".", cause);
    }

    private static void refuseUnwritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder. Give a file's name");
        }
        Path nearest = Files.exists(file) ? file : file.toAbsolutePath().getParent();
        if (nearest == null || !Files.exists(nearest)) {
            throw new NoSuchFileException(file.toString());
        }
        if (!Files.isWritable(nearest)) {
            throw new AccessDeniedException(file.toString());
        }
        if (Files.isRegularFile(file)) {
            refuseDatabase(file);
        }
    }

    /** One slip between {@code -o} and {@code --store} must not cost every scenario. */
    private static void refuseDatabase(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (new String(in.readNBytes(SQLITE.length()), StandardCharsets.ISO_8859_1).equals(SQLITE)) {
                throw new IOException("it is a SQLite database, which would be lost. Choose another name");
            }
        }
    }

    private static void replace(Path file, Session.Content content) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = Files.createFile(file.resolveSibling(".roime-" + unique + ".part"));
        draft.toFile().deleteOnExit();
        try {
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            fill(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Session.Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), BUFFER_SIZE)) {
            content.writeTo(out);
        }
    }

    private static String reason(@Nullable Exception cause) {
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist. Make the folder, or choose another";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied. Close it if another program has it open, or choose another place";
        }
        if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return cause == null ? "the reason is unknown" : String.valueOf(cause.getMessage());
    }
}
