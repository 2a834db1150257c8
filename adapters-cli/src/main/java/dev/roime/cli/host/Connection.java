package dev.roime.cli.host;

import org.jspecify.annotations.Nullable;

/**
 * Where a run's use cases and scenarios are, from its options and its environment.
 *
 * @param server the URL of the Roime server that runs the use cases; null to run them here
 * @param store a SQLite file or a JDBC URL; null for the default
 */
public record Connection(
        @Nullable String server,
        @Nullable String store,
        @Nullable String token) {
    /** Says nothing, because all three can hold a secret. */
    @Override
    public String toString() {
        return "Connection";
    }
}
