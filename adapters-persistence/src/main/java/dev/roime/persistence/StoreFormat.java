package dev.roime.persistence;

import java.sql.Connection;
import java.sql.SQLException;

/** The version of a store's tables, read without starting Flyway. */
final class StoreFormat {
    static final String HISTORY_TABLE = "roime_schema_history";
    static final int NONE = 0;

    /** The number of the last migration. */
    static final int CURRENT = 2;

    private StoreFormat() {}

    /** @throws dev.roime.application.RoimeException if the store is newer than this code */
    static int of(Database database, Connection connection) throws SQLException {
        if (!database.hasHistory(connection)) {
            return NONE;
        }
        int format = new Sql(connection)
                .number("SELECT MAX(CAST(version AS INTEGER)) FROM " + HISTORY_TABLE + " WHERE success");
        if (format > CURRENT) {
            throw database.failure("was written by a newer Roime: it has format " + format + ", and this version knows"
                    + " formats up to " + CURRENT + ". It was left as it is. Upgrade Roime to use it.");
        }
        return format;
    }
}
