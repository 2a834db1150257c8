package dev.roime.rest.internal.call;

import java.time.Duration;

/**
 * How long the client waits.
 *
 * @param connect for a connection
 * @param silence for an answer to start, and then for each next piece of it
 * @param busy in all, for a busy server to find room
 */
public record Timeouts(Duration connect, Duration silence, Duration busy) {
    public static final Timeouts STANDARD =
            new Timeouts(Duration.ofSeconds(10), Duration.ofMinutes(10), Duration.ofMinutes(1));
}
