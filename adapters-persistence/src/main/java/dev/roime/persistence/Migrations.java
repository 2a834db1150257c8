package dev.roime.persistence;

import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a store's tables up to date. */
final class Migrations {
    private Migrations() {}

    /** @param format the one to stop at */
    static void apply(Database database, int format) throws SQLException {
        try {
            Flyway.configure(Migrations.class.getClassLoader())
                    .loggers("slf4j")
                    .dataSource(database.migrationSource())
                    .locations("classpath:dev/roime/persistence/migrations")
                    .failOnMissingLocations(true)
                    .table(StoreFormat.HISTORY_TABLE)
                    .placeholders(database.dialect())
                    // A PostgreSQL schema may already hold the tables of other programs.
                    .baselineOnMigrate(true)
                    .baselineVersion(String.valueOf(StoreFormat.NONE))
                    .target(String.valueOf(format))
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof SQLException refusal) {
                    throw refusal;
                }
            }
            throw new SQLException(e.getMessage(), e);
        }
    }
}
