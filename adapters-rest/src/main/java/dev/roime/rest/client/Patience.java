package dev.roime.rest.client;

import java.time.Duration;

/**
 * How long the client waits.
 *
 * @param connect for a connection
 * @param silence for an answer to start, and then for each next piece of it
 * @param busy in all, for a busy server to find room
 */
record Patience(Duration connect, Duration silence, Duration busy) {
    static final Patience STANDARD =
            new Patience(Duration.ofSeconds(10), Duration.ofMinutes(10), Duration.ofMinutes(1));
}
