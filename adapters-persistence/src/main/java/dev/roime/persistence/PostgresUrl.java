package dev.roime.persistence;

import dev.roime.application.RoimeException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** A PostgreSQL JDBC URL, which keeps its passwords to itself. */
final class PostgresUrl {
    static final String FORM = "jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=SECRET";

    /** The driver logs a malformed URL in full. The field keeps the logger, and so its level, from being collected. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private static final Pattern MISPLACED_CREDENTIALS = Pattern.compile("[@&;=]");
    private static final Map<PGProperty, String> DEFAULTS = Map.of(
            PGProperty.APPLICATION_NAME, "Roime",
            PGProperty.REWRITE_BATCHED_INSERTS, "true",
            // A statement prepared by name is lost, or clashes, where PgBouncer changes the session between
            // transactions.
            PGProperty.PREPARE_THRESHOLD, "0",
            PGProperty.TCP_KEEP_ALIVE, "true",
            PGProperty.LOGIN_TIMEOUT, "15",
            PGProperty.SOCKET_TIMEOUT, "600");

    private final String url;
    private final Properties settings;

    PostgresUrl(String url) {
        DRIVER_LOG.setLevel(Level.OFF);
        Properties parsed = Driver.parseURL(url, null);
        // After a wrong separator the password is part of another value, which the server would repeat in its errors.
        if (parsed == null
                || MISPLACED_CREDENTIALS.matcher(withoutQuery(url)).find()
                || parsed.stringPropertyNames().stream()
                        .filter(key -> !key.contains("password"))
                        .anyMatch(key ->
                                parsed.getProperty(key).toLowerCase(Locale.ROOT).contains("password="))) {
            throw RoimeException.invalidInput("The store's URL is malformed. Write it as " + FORM
                    + ", with %, & and + in the password written as %25, %26 and %2B.");
        }
        this.url = url;
        this.settings = parsed;
    }

    /** Unpooled connections, with Roime's defaults for what the URL does not set. */
    DataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url);
        DEFAULTS.forEach((property, value) -> {
            if (!property.isPresent(settings)) {
                source.setProperty(property, value);
            }
        });
        return source;
    }

    /** Takes the passwords out of a message that the driver or the server wrote. */
    String redact(String message) {
        String redacted = message.replace(url, toString());
        for (PGProperty secret : List.of(PGProperty.PASSWORD, PGProperty.SSL_PASSWORD)) {
            String value = settings.getProperty(secret.getName(), "");
            redacted = value.isEmpty() ? redacted : redacted.replace(value, "***");
        }
        return redacted;
    }

    /** The host and the database only. */
    @Override
    public String toString() {
        return withoutQuery(url);
    }

    private static String withoutQuery(String url) {
        return url.split("\\?", 2)[0];
    }
}
