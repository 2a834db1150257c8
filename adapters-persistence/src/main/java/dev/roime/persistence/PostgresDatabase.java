package dev.roime.persistence;

import com.zaxxer.hikari.HikariDataSource;
import dev.roime.application.RoimeException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;

/** A store on a PostgreSQL server. Writers take turns through an advisory lock; readers never wait. */
final class PostgresDatabase implements Database {
    /** Far longer than an import takes to parse a revision between two statements. */
    private static final Duration STALL_LIMIT = Duration.ofSeconds(60);

    /** A server or a role may be set to round the doubles that it sends. */
    private static final String EXACT_DOUBLES = "SET LOCAL extra_float_digits = 3";

    private static final int POOL_WAIT_MILLIS = 5000;

    private final PostgresUrl url;
    private final PostgresWriteLock writeLock;
    private final DataSource direct;
    private final Optional<HikariDataSource> pool;

    PostgresDatabase(String url, boolean pooled) {
        this(url, pooled, STALL_LIMIT);
    }

    PostgresDatabase(String url, boolean pooled, Duration stallLimit) {
        this.writeLock = new PostgresWriteLock(stallLimit);
        this.url = new PostgresUrl(url);
        this.direct = this.url.dataSource();
        this.pool = pooled ? Optional.of(pool(direct)) : Optional.empty();
    }

    @Override
    public String label() {
        return url.toString();
    }

    @Override
    public boolean isAbsent() {
        return false;
    }

    /** Writers stay out of the pool, or a queue of them would leave no connection for readers and health checks. */
    @Override
    public Connection connect(boolean writing) throws SQLException {
        return pool.isPresent() && !writing ? pool.get().getConnection() : direct.getConnection();
    }

    @Override
    public boolean hasHistory(Connection connection) throws SQLException {
        Sql sql = new Sql(connection);
        // Otherwise a misspelt schema would pass for an empty store.
        if (sql.number("SELECT COUNT(current_schema())") == 0) {
            throw failure(
                    "has no such schema, or none that this user may use. Check currentSchema in the URL, or create the schema.");
        }
        return !sql.list(
                        "SELECT tablename FROM pg_tables WHERE schemaname = current_schema() AND tablename = ?",
                        Row::text,
                        StoreFormat.HISTORY_TABLE)
                .isEmpty();
    }

    @Override
    public void beginRead(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        new Sql(connection).execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
        new Sql(connection).execute(EXACT_DOUBLES);
    }

    @Override
    public void beginWrite(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        Sql sql = new Sql(connection);
        // Under a stricter level, the snapshot would date from before the wait and miss what the last writer did.
        sql.execute("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
        sql.execute(EXACT_DOUBLES);
        // The plan that checks a foreign key is kept. Made while a table is small, it would scan all of the table for
        // each row of a large revision that the same import adds later.
        sql.execute("SET LOCAL enable_seqscan = off");
        writeLock.acquire(connection);
    }

    @Override
    public void exclusively(Connection connection, Work migration) throws SQLException {
        beginWrite(connection);
        // This connection only holds the lock, while Flyway works on others.
        migration.run();
        connection.setAutoCommit(true);
    }

    @Override
    public DataSource migrationSource() {
        return direct;
    }

    @Override
    public Map<String, String> dialect() {
        return Map.of(
                "code_point_order",
                "\"C\"",
                "instant",
                "TIMESTAMP WITH TIME ZONE",
                "clustered",
                "",
                "if_absent",
                "IF NOT EXISTS",
                "replace_plan_view",
                "CREATE OR REPLACE VIEW roime_plan");
    }

    @Override
    public Object timestamp(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }

    /** The cause is not passed on, since a log would print its messages unredacted. */
    @Override
    public RoimeException failure(SQLException cause) {
        SQLException root = cause;
        while (root.getCause() instanceof SQLException deeper) {
            root = deeper;
        }
        String state = Objects.requireNonNullElse(root.getSQLState(), "");
        String detail = " ("
                + url.redact(String.valueOf(root.getMessage()))
                        .lines()
                        .findFirst()
                        .orElse("") + ")";
        if (state.startsWith("28") || state.equals("08004")) {
            return failure("refused the login. Check the user, the password and any sslmode in the URL." + detail);
        }
        if (state.startsWith("08") || state.startsWith("57P")) {
            return failure(
                    "cannot be reached. Check that the database is running, and the host and the port." + detail);
        }
        return failure(
                switch (state) {
                    case "3D000" -> "does not exist. Create the database first; Roime creates only its tables.";
                    case "42501", "25006" ->
                        "does not allow this. Nothing was changed. Check the user's privileges." + detail;
                    case "25P03" -> "ended a change that stood still for too long. Nothing was changed. Try again.";
                    case "55P03" -> "is locked by another writer. Nothing was changed. Try again later.";
                    default -> "failed, and nothing was changed." + detail;
                });
    }

    @Override
    public void close() {
        pool.ifPresent(HikariDataSource::close);
    }

    /** Starts with its first use, and even while the database is down. */
    private static HikariDataSource pool(DataSource source) {
        HikariDataSource pool = new HikariDataSource();
        pool.setPoolName("roime-store");
        pool.setDataSource(source);
        pool.setMinimumIdle(0);
        pool.setInitializationFailTimeout(-1);
        pool.setConnectionTimeout(POOL_WAIT_MILLIS);
        return pool;
    }
}
