package dev.roime.persistence;

import dev.roime.domain.objective.Status;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A query's current row, read column by column. A value that makes no sense is an {@code IllegalArgumentException}. */
final class Row {
    private final ResultSet rows;
    private int column;

    Row(ResultSet rows) {
        this.rows = rows;
    }

    int integer() throws SQLException {
        return rows.getInt(++column);
    }

    long count() throws SQLException {
        return rows.getLong(++column);
    }

    double number() throws SQLException {
        return optionalNumber().orElseThrow(() -> new IllegalArgumentException("A number is missing."));
    }

    OptionalDouble optionalNumber() throws SQLException {
        Object value = rows.getObject(++column);
        if (value == null) {
            return OptionalDouble.empty();
        }
        if (value instanceof Number number) {
            return OptionalDouble.of(number.doubleValue());
        }
        throw new IllegalArgumentException("\"" + value + "\" is not a number.");
    }

    /** The empty string for NULL. */
    String text() throws SQLException {
        return optionalText().orElse("");
    }

    Optional<String> optionalText() throws SQLException {
        return Optional.ofNullable(rows.getString(++column)).map(StoredText::decode);
    }

    List<String> names() throws SQLException {
        return optionalText().map(names -> List.of(names.split("\\|", -1))).orElse(List.of());
    }

    Instant instant() throws SQLException {
        Object value = rows.getObject(++column);
        return value instanceof Timestamp timestamp ? timestamp.toInstant() : Instant.parse(String.valueOf(value));
    }

    Status status() throws SQLException {
        String key = text();
        return Status.withKey(key).orElseThrow(() -> new IllegalArgumentException("\"" + key + "\" is not a status."));
    }

    <T> T choice(T[] choices, Function<T, String> key) throws SQLException {
        String text = text();
        return Arrays.stream(choices)
                .filter(choice -> key.apply(choice).equals(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + text + "\" is not known."));
    }
}
