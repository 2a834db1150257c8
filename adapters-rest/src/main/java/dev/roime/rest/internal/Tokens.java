package dev.roime.rest.internal;

import dev.roime.application.RoimeException;

/** The rule on bearer tokens. */
public final class Tokens {
    private Tokens() {}

    /** Refuses a token that a header cannot carry as it is, without showing it. */
    public static void check(String token) {
        if (token.isEmpty() || token.chars().anyMatch(c -> c <= ' ' || c > '~')) {
            throw RoimeException.invalidInput(
                    "ROIME_TOKEN must be printable ASCII without spaces. Make one with: openssl rand -hex 32");
        }
    }
}
