package dev.roime.formats.stream;

import dev.roime.application.RoimeException;

/** The most bytes that each kind of input may have. */
public enum SizeLimit {
    UPLOAD("An upload", 512, "Split it, or work on it without a server."),
    JSON("A JSON document", 64, "Split it, or give a long catalogue as CSV."),
    CSV_RECORD("A record of a text file", 1, "Look for a quotation mark that is never closed."),
    /** Room for the longest record, and a message about it. */
    JSON_TEXT("A text in JSON", 2, "Shorten it."),
    FRAME("A batch of rows", 64, "Shorten their texts, or work on them without a server."),
    UNPACKED_WORKBOOK("An unpacked workbook", 2048, "Save it as CSV."),
    /** One that is kept whole in a temporary file, for HTTP/1.0, which has no chunks, or for an old client. */
    SPOOLED_ANSWER("An answer for this client", 2048, "Use HTTP/1.1, and a client of this release.");

    private final String subject;
    private final int megabytes;
    private final String remedy;

    SizeLimit(String subject, int megabytes, String remedy) {
        this.subject = subject;
        this.megabytes = megabytes;
        this.remedy = remedy;
    }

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
