package dev.roime.rest.server;

import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.route.Refusal;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides who may call. */
final class Access {
    /** By spelling alone: a name that merely resolves to loopback is how DNS rebinding reaches a local server. */
    private static final Pattern LOOPBACK = Pattern.compile(
            "(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d+)?", Pattern.CASE_INSENSITIVE);

    private static final String BEARER = "Bearer ";

    private final Optional<byte[]> tokenDigest;

    Access(Optional<String> token) {
        tokenDigest = token.map(Access::digest);
    }

    /** Keeps out the pages of other sites, which a browser on a trusted machine would otherwise let in. */
    void checkHostAndOrigin(Context ctx) {
        String host = Objects.requireNonNullElse(ctx.header(Header.HOST), "");
        if (tokenDigest.isEmpty() && !LOOPBACK.matcher(host).matches()) {
            throw new Refusal(
                    ProblemType.FORBIDDEN,
                    "The Host is \"" + host + "\", but a server without a token answers only to localhost."
                            + " Start it with ROIME_TOKEN to use another name.");
        }
        String origin = ctx.header(Header.ORIGIN);
        if (origin != null && !isOwn(origin, host)) {
            throw new Refusal(
                    ProblemType.FORBIDDEN,
                    "The Origin is \"" + origin + "\", but only this server's own page may call it."
                            + " A reverse proxy must pass the Host header on.");
        }
    }

    void checkToken(Context ctx) {
        if (tokenDigest.isEmpty()) {
            return;
        }
        String header = Objects.requireNonNullElse(ctx.header(Header.AUTHORIZATION), "");
        if (!header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw new Refusal(
                    ProblemType.UNAUTHORIZED,
                    "The server needs its token. Set ROIME_TOKEN, or send the header Authorization: Bearer TOKEN.");
        }
        // Digests have one length, so the time taken tells neither the token's length nor how much of it was right.
        if (!MessageDigest.isEqual(
                tokenDigest.get(), digest(header.substring(BEARER.length()).strip()))) {
            throw new Refusal(
                    ProblemType.UNAUTHORIZED,
                    "The server refused the token. Use the ROIME_TOKEN that it was started with.");
        }
    }

    /** Either scheme will do, because a reverse proxy may have taken TLS off. */
    private static boolean isOwn(String origin, String host) {
        return origin.equalsIgnoreCase("http://" + host)
                || origin.equalsIgnoreCase("https://" + host)
                || (origin + ":80").equalsIgnoreCase("http://" + host)
                || (origin + ":443").equalsIgnoreCase("https://" + host);
    }

    private static byte[] digest(String token) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }
}
