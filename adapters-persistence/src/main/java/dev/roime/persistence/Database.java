package dev.roime.persistence;

import dev.roime.application.RoimeException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import javax.sql.DataSource;

/** All that differs between SQLite and PostgreSQL. */
interface Database {
    /** How long to wait for another writer. */
    int LOCK_WAIT_SECONDS = 120;

    /** Where the store is, fit to print. */
    String label();

    /** Whether it is known, without connecting, that there is no store yet. */
    boolean isAbsent();

    /** A connection in auto-commit mode. Only one for writing may create anything. */
    Connection connect(boolean writing) throws SQLException;

    /** Whether Flyway's table is there. */
    boolean hasHistory(Connection connection) throws SQLException;

    /** Starts a transaction that sees one state of the store. */
    void beginRead(Connection connection) throws SQLException;

    /** Starts a transaction once all other writers have finished. */
    void beginWrite(Connection connection) throws SQLException;

    /** Runs a migration while no other thread or process does. */
    void exclusively(Connection connection, Work migration) throws SQLException;

    /** Connections for Flyway. */
    DataSource migrationSource();

    /** The values of the placeholders in the migrations. */
    Map<String, String> dialect();

    /** An instant as the driver wants it. */
    Object timestamp(Instant instant);

    /** What went wrong and what to do about it, without any password. */
    RoimeException failure(SQLException cause);

    void close();

    /** A failure of this store. The complaint is the rest of a sentence that starts with its name. */
    default RoimeException failure(String complaint) {
        return new RoimeException(RoimeException.Kind.STORE_FAILED, "The store " + label() + " " + complaint);
    }

    /** Something done through JDBC. */
    @FunctionalInterface
    interface Work {
        void run() throws SQLException;
    }
}
