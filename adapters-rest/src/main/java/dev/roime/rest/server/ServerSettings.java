package dev.roime.rest.server;

import dev.roime.domain.InvalidValueException;
import dev.roime.rest.internal.Tokens;
import java.util.Optional;

/**
 * Where the server listens, and whom it lets in.
 *
 * @param port 0 for any free one
 * @param token the bearer token that callers must show; without one, only loopback may be served
 */
public record ServerSettings(String host, int port, Optional<String> token) {
    private static final int MAX_PORT = 65_535;

    public ServerSettings {
        if (port < 0 || port > MAX_PORT) {
            throw InvalidValueException.of("port", port, "from 0 to 65535", "Use 0 for any free port.");
        }
        token.ifPresent(Tokens::check);
    }

    @Override
    public String toString() {
        return host + ":" + port + (token.isPresent() ? " with a token" : "");
    }
}
