package dev.roime.cli.host;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;

/**
 * The process's surroundings. Text is written in UTF-8.
 *
 * @param watched whether standard error is a terminal, where progress can be shown
 */
public record Terminal(
        InputStream in, OutputStream out, OutputStream err, Map<String, String> environment, boolean watched) {
    private static final int DEFAULT_WIDTH = 120;
    private static final int NARROWEST = 40;
    private static final int WIDEST = 1000;

    /** An environment variable that is set and not empty. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** The cells in a line, from {@code COLUMNS}. */
    public int width() {
        try {
            int columns = Integer.parseInt(variable("COLUMNS").orElse("0"));
            return columns <= 0 ? DEFAULT_WIDTH : Math.max(NARROWEST, Math.min(columns, WIDEST));
        } catch (NumberFormatException e) {
            return DEFAULT_WIDTH;
        }
    }
}
