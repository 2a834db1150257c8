package dev.roime.persistence;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Statements on one connection. Values only ever travel as parameters. */
final class Sql {
    private static final int FETCH_SIZE = 2000;
    private static final Pattern COLUMN = Pattern.compile("\\w+");

    private final Connection connection;

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Makes something of a query's current row. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(Row row) throws SQLException;
    }

    /** Fills an insert with rows. */
    @FunctionalInterface
    interface RowWriter {
        void write(Insert insert) throws SQLException;
    }

    void execute(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            statement.execute();
        }
    }

    <T> List<T> list(String sql, RowReader<T> reader, Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            statement.setFetchSize(FETCH_SIZE);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> values = new ArrayList<>();
                while (rows.next()) {
                    values.add(reader.read(new Row(rows)));
                }
                return values;
            }
        }
    }

    /** Groups rows by their first column, a whole number. The reader gets the other columns. */
    <T> Map<Integer, List<T>> grouped(String sql, RowReader<T> reader, Object... parameters) throws SQLException {
        Map<Integer, List<T>> groups = new HashMap<>();
        list(
                sql,
                row -> groups.computeIfAbsent(row.integer(), key -> new ArrayList<>(1))
                        .add(reader.read(row)),
                parameters);
        return groups;
    }

    /** The columns, separated by commas, with NULL for each that the table of an older store lacks. */
    String selectable(String table, String columns) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement("SELECT * FROM " + table + " WHERE 1 = 0");
                ResultSet none = statement.executeQuery()) {
            ResultSetMetaData description = none.getMetaData();
            Set<String> present = new HashSet<>();
            for (int column = 1; column <= description.getColumnCount(); column++) {
                present.add(description.getColumnName(column));
            }
            return COLUMN.matcher(columns).replaceAll(name -> present.contains(name.group()) ? name.group() : "NULL");
        }
    }

    /** A query's one whole number; 0 for NULL or no row. */
    int number(String sql, Object... parameters) throws SQLException {
        return list(sql, Row::integer, parameters).stream().findFirst().orElse(0);
    }

    /** @param columns their names, separated by commas */
    void insert(String table, String columns, RowWriter rows) throws SQLException {
        String sql = "INSERT INTO " + table + " (" + columns + ") VALUES ("
                + COLUMN.matcher(columns).replaceAll("?") + ")";
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            Insert insert = new Insert(statement);
            rows.write(insert);
            insert.flush();
        }
    }

    private static void bind(PreparedStatement statement, Object... parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i] instanceof String text ? StoredText.encode(text) : parameters[i]);
        }
    }
}
