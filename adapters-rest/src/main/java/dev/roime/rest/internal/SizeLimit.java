package dev.roime.rest.internal;

import dev.roime.application.RoimeException;

/**
 * The most bytes that a request's body may have.
 *
 * @param subject what is limited, to start a sentence
 */
public record SizeLimit(String subject, int megabytes, String remedy) {
    public static final SizeLimit JSON_BODY = new SizeLimit("A JSON body", 64, "Send a long catalogue as CSV.");
    public static final SizeLimit UPLOAD = new SizeLimit("An upload", 512, "Split it, or work on it without a server.");

    public long bytes() {
        return (long) megabytes << 20;
    }

    /** Throws {@link #exceeded} if this many bytes are too many. */
    public void check(long bytes) {
        if (bytes > bytes()) {
            throw exceeded();
        }
    }

    public RoimeException exceeded() {
        return new RoimeException(
                RoimeException.Kind.LIMIT_EXCEEDED,
                subject + " may have at most " + megabytes + " MB, and this one has more. " + remedy);
    }
}
