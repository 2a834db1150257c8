package dev.roime.rest.server;

import java.util.Map;

/** The headers of every answer, which keep a browser from running, framing or keeping what it should not. */
final class SafetyHeaders {
    static final Map<String, String> ALL = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "private, no-cache");

    private SafetyHeaders() {}
}
