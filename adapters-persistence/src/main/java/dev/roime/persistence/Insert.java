package dev.roime.persistence;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Rows on their way into a table, given column by column and sent in batches. */
final class Insert {
    private static final int BATCH_SIZE = 1024;

    private final PreparedStatement statement;
    private int column;
    private int waiting;

    Insert(PreparedStatement statement) {
        this.statement = statement;
    }

    Insert integer(long value) throws SQLException {
        statement.setLong(++column, value);
        return this;
    }

    Insert number(double value) throws SQLException {
        statement.setDouble(++column, value);
        return this;
    }

    Insert number(OptionalDouble value) throws SQLException {
        return value.isPresent() ? number(value.getAsDouble()) : none(Types.DOUBLE);
    }

    Insert text(String value) throws SQLException {
        statement.setString(++column, StoredText.encode(value));
        return this;
    }

    Insert text(Optional<String> value) throws SQLException {
        return value.isPresent() ? text(value.get()) : none(Types.VARCHAR);
    }

    Insert textOrNull(String value) throws SQLException {
        return value.isEmpty() ? none(Types.VARCHAR) : text(value);
    }

    Insert names(List<String> names) throws SQLException {
        return textOrNull(String.join("|", names));
    }

    Insert object(Object value) throws SQLException {
        statement.setObject(++column, value);
        return this;
    }

    void endRow() throws SQLException {
        statement.addBatch();
        column = 0;
        if (++waiting == BATCH_SIZE) {
            flush();
        }
    }

    void flush() throws SQLException {
        if (waiting > 0) {
            statement.executeBatch();
            waiting = 0;
        }
    }

    private Insert none(int type) throws SQLException {
        statement.setNull(++column, type);
        return this;
    }
}
