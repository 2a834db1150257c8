package dev.roime.persistence;

import dev.roime.application.scenario.ScenarioRepository;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Function;

/**
 * Scenarios in a SQLite file or a PostgreSQL database. Nothing is opened until it is used, and the first write creates
 * the store. Any number of threads and processes may share one.
 */
public final class JdbcScenarioRepository implements ScenarioRepository, AutoCloseable {
    private final Database database;

    JdbcScenarioRepository(Database database) {
        this.database = database;
    }

    /**
     * A store that connects for each call, which suits a short-lived process.
     *
     * @param location the path of a SQLite file, or a JDBC URL
     * @throws dev.roime.application.RoimeException if it is neither
     */
    public static JdbcScenarioRepository at(String location) {
        return new JdbcScenarioRepository(Locations.resolve(location, false));
    }

    /** Like {@link #at}, but keeps connections to a database server open until it is closed. */
    public static JdbcScenarioRepository pooled(String location) {
        return new JdbcScenarioRepository(Locations.resolve(location, true));
    }

    /** The SQLite file in the user's data directory. */
    public static String defaultLocation() {
        return Locations.defaultFile(
                        System.getProperty("os.name", ""), System.getenv(), System.getProperty("user.home", ""))
                .toString();
    }

    @Override
    public <T> T read(Function<View, T> query) {
        if (database.isAbsent()) {
            return query.apply(new EmptyView());
        }
        try (Connection connection = database.connect(false)) {
            database.beginRead(connection);
            // An older store is read as it is: a reader may have no right to upgrade it.
            int format = StoreFormat.of(database, connection);
            View view = format == StoreFormat.NONE ? new EmptyView() : new JdbcTransaction(database, connection);
            return commit(connection, query.apply(view));
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    @Override
    public <T> T write(Function<Transaction, T> change) {
        // Closing a connection rolls back whatever it has not committed.
        try (Connection connection = database.connect(true)) {
            upgrade(connection, StoreFormat.of(database, connection));
            database.beginWrite(connection);
            // A newer Roime may have upgraded the store while this one waited for its turn.
            StoreFormat.of(database, connection);
            return commit(connection, change.apply(new JdbcTransaction(database, connection)));
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    @Override
    public void close() {
        database.close();
    }

    /** Flyway takes most of a second to start, so it runs only in the one process that finds work left to do. */
    private void upgrade(Connection connection, int format) throws SQLException {
        if (format < StoreFormat.CURRENT) {
            database.exclusively(connection, () -> {
                if (StoreFormat.of(database, connection) < StoreFormat.CURRENT) {
                    Migrations.apply(database, StoreFormat.CURRENT);
                }
            });
        }
    }

    /** After {@code commit()} the SQLite driver takes the write lock again, which could fail a save that is done. */
    private static <T> T commit(Connection connection, T answer) throws SQLException {
        connection.setAutoCommit(true);
        return answer;
    }
}
