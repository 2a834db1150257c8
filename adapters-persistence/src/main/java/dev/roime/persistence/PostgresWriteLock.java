package dev.roime.persistence;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;

/** The advisory lock through which writers take turns. A client that stands still with it loses it. */
final class PostgresWriteLock {

    /** "roime" in ASCII. */
    private static final long KEY = 0x726F696D65L;

    private static final String LOCK_TIMED_OUT = "55P03";

    /** How often a waiting writer looks for a stalled holder within one stall limit. */
    private static final int CHECKS_PER_STALL = 3;

    /** The server's own idle time-out does not run in the middle of a batch, which is where a save mostly is. */
    private static final String END_STALLED_HOLDER = """
            SELECT pg_terminate_backend(a.pid) FROM pg_locks l JOIN pg_stat_activity a ON a.pid = l.pid
            WHERE l.locktype = 'advisory' AND l.granted AND l.objsubid = 1
              AND (l.classid::bigint << 32) + l.objid::bigint = ?
              AND a.datname = current_database() AND a.usename = current_user AND a.wait_event_type = 'Client'
              AND a.state_change < clock_timestamp() - ? * interval '1 millisecond'""";

    private final Duration stallLimit;

    /** @param stallLimit how long the holder may send nothing */
    PostgresWriteLock(Duration stallLimit) {
        this.stallLimit = stallLimit;
    }

    /** Takes the lock until the connection's transaction ends. */
    void acquire(Connection connection) throws SQLException {
        Sql sql = new Sql(connection);
        sql.execute("SET LOCAL idle_in_transaction_session_timeout = " + stallLimit.toMillis());
        long deadline = System.nanoTime()
                + Duration.ofSeconds(Database.LOCK_WAIT_SECONDS).toNanos();
        boolean held = sql.number("SELECT pg_try_advisory_xact_lock(?)::int", KEY) == 1;
        while (!held) {
            sql.execute(END_STALLED_HOLDER, KEY, stallLimit.toMillis());
            held = await(sql, deadline);
        }
        sql.execute("SET LOCAL lock_timeout = '" + Database.LOCK_WAIT_SECONDS + "s'");
    }

    private boolean await(Sql sql, long deadline) throws SQLException {
        sql.execute("SET LOCAL lock_timeout = " + stallLimit.toMillis() / CHECKS_PER_STALL);
        sql.execute("SAVEPOINT waiting");
        try {
            sql.execute("SELECT pg_advisory_xact_lock(?)", KEY);
            sql.execute("RELEASE SAVEPOINT waiting");
            return true;
        } catch (SQLException e) {
            if (!LOCK_TIMED_OUT.equals(e.getSQLState()) || System.nanoTime() - deadline > 0) {
                throw e;
            }
            sql.execute("ROLLBACK TO SAVEPOINT waiting");
            // Otherwise a transaction sees the other sessions as they were at its first look.
            sql.execute("SELECT pg_stat_clear_snapshot()");
            return false;
        }
    }
}
