package dev.roime.application;

import dev.roime.domain.notice.Notice;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A use case could not answer. The message is fit to show to a user as it is. A value that breaks a rule of the model
 * is reported by the domain's {@code InvalidValueException} instead, which means the same as {@link Kind#INVALID_INPUT}.
 */
public final class RoimeException extends RuntimeException {
    /** The cause, as far as a caller needs to tell causes apart. */
    public enum Kind {
        /** A wrong call, or input that cannot be read. */
        INVALID_INPUT,
        /** Input beyond one of the documented size limits. */
        LIMIT_EXCEEDED,
        /** No such scenario, revision or item. */
        NOT_FOUND,
        /** A conditional change found another revision than it expected. */
        STALE_REVISION,
        STORE_FAILED,
        SERVER_FAILED,
        OUTPUT_FAILED
    }

    private final Kind kind;
    private final transient @Nullable Notice notice;

    public RoimeException(Kind kind, String message) {
        this(kind, message, null);
    }

    public RoimeException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
        this.notice = null;
    }

    private RoimeException(Kind kind, Notice notice) {
        super(notice.message());
        this.kind = kind;
        this.notice = notice;
    }

    /** A failure that a program can act on, by the notice's code, fields and remedy. */
    public static RoimeException of(Kind kind, Notice notice) {
        return new RoimeException(kind, notice);
    }

    public static RoimeException invalidInput(String message) {
        return new RoimeException(Kind.INVALID_INPUT, message);
    }

    public static RoimeException invalidInput(Notice notice) {
        return of(Kind.INVALID_INPUT, notice);
    }

    public Kind kind() {
        return kind;
    }

    /** The failure as data, where it has a code of its own. */
    public Optional<Notice> notice() {
        return Optional.ofNullable(notice);
    }
}
