package dev.roime.persistence;

import dev.roime.application.RoimeException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells from what a user wrote which database is meant. */
final class Locations {
    private static final String SQLITE = "jdbc:sqlite:";
    private static final Pattern URL_LIKE = Pattern.compile("(?i)^\\W*jdbc:|\\w\\w://|password=");

    private Locations() {}

    static Database resolve(String location, boolean pooled) {
        if (location.startsWith("jdbc:postgresql:")) {
            return new PostgresDatabase(location, pooled);
        }
        boolean sqliteUrl = location.startsWith(SQLITE);
        String file = sqliteUrl ? location.substring(SQLITE.length()) : location;
        // What is refused is not repeated, since there is no telling where in it a password stands.
        if (URL_LIKE.matcher(file).find()) {
            throw RoimeException.invalidInput("The store is a URL of a kind that Roime cannot use. Give the path of a"
                    + " SQLite file, or " + PostgresUrl.FORM + ".");
        }
        if (file.isBlank()
                || file.equals(":memory:")
                || (sqliteUrl && (file.startsWith("file:") || file.contains("?")))) {
            throw RoimeException.invalidInput(
                    "A SQLite store must be a file. Give its path without options, such as scenarios.db.");
        }
        try {
            return new SqliteDatabase(Path.of(file).toAbsolutePath());
        } catch (InvalidPathException e) {
            throw new RoimeException(
                    RoimeException.Kind.INVALID_INPUT,
                    "The store " + file + " is not a path: " + e.getReason() + ".",
                    e);
        }
    }

    /** Follows each system's convention for an application's own data. */
    static Path defaultFile(String system, Map<String, String> environment, String userHome) {
        boolean windows = system.startsWith("Windows");
        String chosen = environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_DATA_HOME", "");
        String usual =
                windows ? "AppData/Local" : system.startsWith("Mac") ? "Library/Application Support" : ".local/share";
        // The JVM takes the home from the account, and so misses a HOME that a container or a service sets.
        String home = windows ? "" : environment.getOrDefault("HOME", "");
        Path data = chosen.isEmpty() ? Path.of(home.isEmpty() ? userHome : home, usual) : Path.of(chosen);
        return data.resolve("roime").resolve("scenarios.db");
    }
}
