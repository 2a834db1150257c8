package dev.roime.benchmarks.plan;

import dev.roime.benchmarks.Race;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The peer: MaxROIME's closed form as one query, which checks no input and explains no result. With {@code y = B − 1},
 * the paper's equation is {@code y + ln y = ln(c/A) − 1}. Four Newton steps from Winitzki's estimate solve it.
 */
public final class DuckDb {
    private static final String PLAN = """
            COPY (
              WITH items AS (
                FROM read_csv('{from}', header = true, auto_detect = false, columns = {
                  'sku': 'VARCHAR', 'c': 'DOUBLE', 'k': 'DOUBLE', 'h': 'DOUBLE',
                  'scale': 'DOUBLE', 'alpha': 'DOUBLE', 'beta': 'DOUBLE'})),
              equation AS (
                SELECT *, ln(c) - 1 - ((1 - beta) * ln((2 - beta) * k / (1 - beta)) + ln(h / scale)) / (2 - beta) AS z
                FROM items),
              soft AS (SELECT *, ln(1 + exp(z)) AS l FROM equation),
              step0 AS (SELECT *, l * (1 - ln(1 + l) / (2 + l)) AS y0 FROM soft),
              step1 AS (SELECT *, y0 * (1 + z - ln(y0)) / (1 + y0) AS y1 FROM step0),
              step2 AS (SELECT *, y1 * (1 + z - ln(y1)) / (1 + y1) AS y2 FROM step1),
              step3 AS (SELECT *, y2 * (1 + z - ln(y2)) / (1 + y2) AS y3 FROM step2),
              step4 AS (SELECT *, y3 * (1 + z - ln(y3)) / (1 + y3) AS y FROM step3),
              policy AS (
                SELECT *, (2 - beta) * (1 + y) / alpha AS p, (2 - beta) * y * k / ((1 - beta) * c) AS q,
                  c / ((1 - beta) * y * h) AS t, (2 - beta) * y / (alpha * c) - 1 AS r
                FROM step4),
              spending AS (SELECT *, (c + c / y) * q / t AS expense FROM policy)
              SELECT sku, 'roime' AS objective, CASE WHEN r > 0 THEN 'optimal' ELSE 'unprofitable' END AS status,
                p AS price, q AS order_level, 0 AS reorder_point, q AS lot_size, t AS cycle_time,
                c / y AS inventory_cost_per_unit, expense AS expense_rate, r * expense AS profit_rate, r AS roime,
                0 AS order_at
              FROM spending
            ) TO '{to}' (HEADER)
            """;

    /** Profit and return pass through 0, so they are measured against expense and 1 plus the return. */
    private static final String COMPARE = """
            SELECT count(*) FILTER (a.sku = b.sku AND a.status = b.status),
              max(greatest(
                abs(a.price / b.price - 1), abs(a.order_level / b.order_level - 1), abs(a.lot_size / b.lot_size - 1),
                abs(a.reorder_point - b.reorder_point), abs(a.order_at - b.order_at),
                abs(a.cycle_time / b.cycle_time - 1), abs(a.inventory_cost_per_unit / b.inventory_cost_per_unit - 1),
                abs(a.expense_rate / b.expense_rate - 1), abs(a.profit_rate - b.profit_rate) / b.expense_rate,
                abs(a.roime - b.roime) / (1 + b.roime)))
            FROM read_csv('{from}', quote = '"') a POSITIONAL JOIN read_csv('{to}') b
            WHERE a.price IS NOT NULL
            """;

    private static final double TOLERANCE = 1e-9;

    private DuckDb() {}

    /** Plans the catalogue that the first argument names into the file that the second names. */
    public static void main(String[] arguments) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            statement.execute(on(PLAN, Path.of(arguments[0]), Path.of(arguments[1])));
        }
    }

    /** A JVM with nothing but this class and the driver on its class path. */
    static ProcessBuilder process(Path catalog, Path plan) {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.contains("duckdb") || Files.isDirectory(Path.of(entry)))
                .collect(Collectors.joining(File.pathSeparator));
        return Race.java("-cp", classPath, DuckDb.class.getName(), catalog.toString(), plan.toString());
    }

    /** The largest relative difference between two plans, which must have the same rows and nearly the same figures. */
    static double difference(Path roime, Path duckDb, int rows) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement();
                ResultSet answer = statement.executeQuery(on(COMPARE, roime, duckDb))) {
            answer.next();
            if (answer.getLong(1) != rows || !(answer.getDouble(2) <= TOLERANCE)) {
                throw new IllegalStateException("The plans differ: " + answer.getLong(1) + " of " + rows
                        + " rows have the same SKU and status, and figures differ by up to " + answer.getDouble(2));
            }
            return answer.getDouble(2);
        }
    }

    private static String on(String query, Path from, Path to) {
        return query.replace("{from}", from.toString().replace("'", "''"))
                .replace("{to}", to.toString().replace("'", "''"));
    }
}
