package dev.roime.cli.internal.export;

import dev.roime.application.RoimeException;
import dev.roime.cli.internal.base.WholeFile;
import dev.roime.formats.export.ExportFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Fills a draft beside a folder and renames it, so that nobody imports half an export, or parts of two. */
final class WholeFolder {
    private final String name;
    private final Path path;

    private WholeFolder(String name, Path path) {
        this.name = name;
        this.path = path;
    }

    /** Takes a folder that is new, is empty or holds an earlier export. */
    static WholeFolder at(String name) {
        try {
            Path given = Path.of(name);
            if (!Files.exists(given)) {
                return new WholeFolder(name, given.toAbsolutePath().normalize());
            }
            Path path = given.toRealPath();
            if (!Files.isDirectory(path) || Files.isSameFile(path, Path.of("")) || !(isEmpty(path) || isExport(path))) {
                throw RoimeException.invalidInput("-o is \"" + name + "\", which is in use. Name a new folder.");
            }
            return new WholeFolder(name, path);
        } catch (IOException | InvalidPathException e) {
            throw WholeFile.failure(name, e);
        }
    }

    /** Returns where an earlier export went. It is kept, because its undo file may be the only record of old prices. */
    Optional<Path> write(Map<String, String> files) {
        Path draft = path.resolveSibling(".roime-" + UUID.randomUUID() + ".part");
        try {
            // On exit these are deleted in reverse order, so an interrupted run leaves nothing either.
            Files.createDirectory(draft).toFile().deleteOnExit();
            for (Map.Entry<String, String> file : files.entrySet()) {
                draft.resolve(file.getKey()).toFile().deleteOnExit();
                Files.writeString(draft.resolve(file.getKey()), file.getValue());
            }
            return replaceWith(draft);
        } catch (IOException e) {
            files.keySet().forEach(file -> draft.resolve(file).toFile().delete());
            draft.toFile().delete();
            throw WholeFile.failure(name, e);
        }
    }

    private Optional<Path> replaceWith(Path draft) throws IOException {
        if (!Files.exists(path) || isEmpty(path)) {
            Files.move(draft, path, StandardCopyOption.REPLACE_EXISTING);
            return Optional.empty();
        }
        Path kept = Files.move(path, freeName());
        try {
            Files.move(draft, path);
        } catch (IOException e) {
            Files.move(kept, path);
            throw e;
        }
        return Optional.of(kept);
    }

    private Path freeName() {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> path.resolveSibling(path.getFileName() + "." + number))
                .filter(candidate -> !Files.exists(candidate, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    private static boolean isExport(Path folder) throws IOException {
        Path instructions = folder.resolve(ExportFolder.INSTRUCTIONS);
        if (!Files.isRegularFile(instructions)) {
            return false;
        }
        byte[] title = ExportFolder.TITLE.getBytes(StandardCharsets.UTF_8);
        try (InputStream text = Files.newInputStream(instructions)) {
            return Arrays.equals(text.readNBytes(title.length), title);
        }
    }
}
