package dev.roime.rest.internal;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.roime.application.RoimeException;
import java.util.Arrays;
import java.util.Locale;

/** Every {@code type} of problem that the server answers with. */
public enum ProblemType {
    INVALID_INPUT(400, "Invalid input"),
    /** Found by the HTTP library before any route. Its status may be another, such as 414. */
    BAD_HTTP(400, "Malformed HTTP request"),
    UNAUTHORIZED(401, "Token missing or wrong"),
    FORBIDDEN(403, "Foreign host or origin"),
    NOT_FOUND(404, "No such scenario or revision"),
    NO_SUCH_ROUTE(404, "No such route"),
    METHOD_NOT_ALLOWED(405, "Method not allowed"),
    STALE_REVISION(412, "Stale revision"),
    LIMIT_EXCEEDED(413, "Limit exceeded"),
    UNSUPPORTED_MEDIA_TYPE(415, "Unsupported media type"),
    SERVER_FAILED(500, "Server failed"),
    STORE_FAILED(503, "Store failed"),
    /** Refused before any work, so any request may be repeated. */
    BUSY(503, "Server busy");

    private final int status;
    private final String title;

    ProblemType(int status, String title) {
        this.status = status;
        this.title = title;
    }

    static ProblemType of(RoimeException.Kind kind) {
        return switch (kind) {
            case INVALID_INPUT -> INVALID_INPUT;
            case LIMIT_EXCEEDED -> LIMIT_EXCEEDED;
            case NOT_FOUND -> NOT_FOUND;
            case STALE_REVISION -> STALE_REVISION;
            case STORE_FAILED -> STORE_FAILED;
            case SERVER_FAILED, OUTPUT_FAILED -> SERVER_FAILED;
        };
    }

    @JsonValue
    public String uri() {
        return "urn:roime:problem:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public int status() {
        return status;
    }

    String title() {
        return title;
    }

    /** The inverse of {@link #of}; what a local run cannot meet is the server's failure. */
    RoimeException.Kind kind() {
        return Arrays.stream(RoimeException.Kind.values())
                .filter(kind -> of(kind) == this)
                .findFirst()
                .orElse(RoimeException.Kind.SERVER_FAILED);
    }
}
