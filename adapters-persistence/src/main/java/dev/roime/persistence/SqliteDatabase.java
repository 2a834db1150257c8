package dev.roime.persistence;

import dev.roime.application.RoimeException;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * A store in one file. It keeps SQLite's rollback journal: with a write-ahead log, a copy of the file can lack the
 * latest saves, and the store works neither on a network drive nor, for reading, in a read-only folder.
 */
final class SqliteDatabase implements Database {
    /** A file lock keeps other processes out, but not other threads. */
    private static final Object MIGRATING = new Object();

    private static final String NO_DATABASE =
            "is not a database. It was left as it is. Check the path, or choose a new file.";
    private static final String UNWRITABLE =
            "cannot be written. Check the permissions of the file and its folder, or choose another store.";

    private final Path file;

    SqliteDatabase(Path file) {
        this.file = file;
    }

    @Override
    public String label() {
        return file.toString();
    }

    @Override
    public boolean isAbsent() {
        return Files.notExists(file);
    }

    @Override
    public Connection connect(boolean writing) throws SQLException {
        if (Files.isDirectory(file)) {
            throw failure("is a folder. Name a file, such as " + file.resolve("scenarios.db") + ".");
        }
        // SQLite takes a file of one byte for an empty one, and would write over it.
        if (file.toFile().length() == 1) {
            throw failure(NO_DATABASE);
        }
        Path folder = file.getParent();
        if (writing && folder != null && !Files.isDirectory(folder)) {
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw failure("cannot be created, because its folder cannot be made. Check the path and the"
                        + " permissions, or choose another store.");
            }
        }
        return source(writing).getConnection();
    }

    @Override
    public boolean hasHistory(Connection connection) throws SQLException {
        List<String> tables =
                new Sql(connection).list("SELECT name FROM sqlite_master WHERE type = 'table'", Row::text);
        if (!tables.isEmpty() && !tables.contains(StoreFormat.HISTORY_TABLE)) {
            throw failure("is a database of another program. It was left as it is. Choose another file.");
        }
        return !tables.isEmpty();
    }

    @Override
    public void beginRead(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
    }

    @Override
    public void beginWrite(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
    }

    /** Flyway cannot lock SQLite. The lock is on a file of its own, as closing the store's file drops SQLite's locks. */
    @Override
    public void exclusively(Connection connection, Work migration) throws SQLException {
        synchronized (MIGRATING) {
            try {
                Path lock = Path.of(file.toRealPath() + ".lock");
                try (FileChannel channel =
                        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    channel.lock();
                    migration.run();
                }
                // Whoever locks this file or a new one from now on finds nothing left to do, so it may go or stay.
                lock.toFile().delete();
            } catch (IOException e) {
                throw failure(UNWRITABLE);
            }
        }
    }

    @Override
    public DataSource migrationSource() {
        return source(true);
    }

    @Override
    public Map<String, String> dialect() {
        return Map.of(
                "code_point_order",
                "BINARY",
                "instant",
                "TEXT",
                "clustered",
                "WITHOUT ROWID",
                "if_absent",
                "",
                "replace_plan_view",
                "DROP VIEW IF EXISTS roime_plan; CREATE VIEW roime_plan");
    }

    /** Always with three decimals, so that the text sorts by time. */
    @Override
    public Object timestamp(Instant instant) {
        return new DateTimeFormatterBuilder()
                .appendInstant(3)
                .toFormatter(Locale.ROOT)
                .format(instant);
    }

    @Override
    public RoimeException failure(SQLException cause) {
        if (cause.getCause() instanceof NativeLibraryNotFoundException) {
            return failure(
                    "cannot be opened, because SQLite's library cannot run from the temporary folder. Name another"
                            + " with JAVA_OPTS=-Dorg.sqlite.tmpdir=FOLDER.");
        }
        return failure(
                switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode())) {
                    case SQLITE_NOTADB -> NO_DATABASE;
                    case SQLITE_CORRUPT -> "is damaged. It was left as it is. Restore it from a backup or an export.";
                    case SQLITE_READONLY -> UNWRITABLE;
                    case SQLITE_CANTOPEN, SQLITE_PERM ->
                        "cannot be opened. Check the path and the permissions of the file and its folder, or choose"
                                + " another store.";
                    case SQLITE_FULL -> "is on a full disk. Nothing was changed. Free some space and try again.";
                    case SQLITE_BUSY, SQLITE_LOCKED ->
                        "is locked by another program. Nothing was changed. Close that program, or try again later.";
                    default -> "failed, and nothing was changed: " + cause.getMessage();
                });
    }

    @Override
    public void close() {
        // Opening a file is cheap, so no connection is kept.
    }

    private DataSource source(boolean writing) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(LOCK_WAIT_SECONDS * 1000);
        config.setGetGeneratedKeys(false);
        if (writing) {
            config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        } else {
            // Not read-only: after a crash, the next reader has to roll the journal back.
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl(url(file.toUri()));
        return source;
    }

    /** As a URI, a name with ? or % in it stays a name. SQLite refuses a host, so a UNC path's server joins the path. */
    static String url(URI file) {
        String server = file.getRawAuthority() == null ? "" : "//" + file.getRawAuthority();
        return "jdbc:sqlite:file://" + server + file.getRawPath();
    }
}
