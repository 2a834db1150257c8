package dev.roime.rest.internal.route;

import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.json.Json;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.Report;
import dev.roime.formats.stream.SizeLimit;
import dev.roime.rest.internal.Spool;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import org.eclipse.jetty.http.QuotedQualityCSV;

/** Sends answers so that one which fails half-way cannot pass for a whole one. */
public final class Answers {
    public static final String FORMAT = "format";
    public static final String ZIP = "application/zip";

    private Answers() {}

    /** The format that the {@code format} option names, or else the one that the Accept header likes best. */
    static OutputFormat format(Context ctx, Options options) {
        return options.text(FORMAT)
                .map(name -> OutputFormat.withKey(name)
                        .orElseThrow(() -> new InvalidValueException(
                                FORMAT, "is \"" + name + "\", but must be json, csv or xlsx.")))
                .orElseGet(() -> accepted(Objects.requireNonNullElse(ctx.header(Header.ACCEPT), "")));
    }

    /** A short report, in one piece with its length. */
    public static void send(Context ctx, Report report) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1024);
        OutputFormat.JSON.write(report, bytes);
        ctx.contentType(Json.MEDIA_TYPE).result(bytes.toByteArray());
    }

    public static void stream(Context ctx, OutputFormat format, String name, Report report) {
        stream(ctx, format, name, out -> format.write(report, out));
    }

    /** Streams a file that a browser should call {@code name}, with the format's extension. */
    public static void stream(Context ctx, OutputFormat format, String name, Spool.Content answer) {
        Spool.Content content = ReleasedClient.sent(ctx) ? ReleasedClient.adapted(answer) : answer;
        ctx.contentType(format == OutputFormat.CSV ? format.mediaType() + ";charset=utf-8" : format.mediaType());
        if (format != OutputFormat.JSON) {
            ctx.header(Header.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "." + format.key() + "\"");
        }
        stream(ctx, content);
    }

    static void streamZip(Context ctx, String name, Spool.Content content) {
        ctx.contentType(ZIP).header(Header.CONTENT_DISPOSITION, "attachment; filename=\"" + name + ".zip\"");
        stream(ctx, content);
    }

    /** Streams an answer whose content type is set. */
    public static void stream(Context ctx, Spool.Content content) {
        try {
            if (ctx.protocol().equals("HTTP/1.0")) {
                sendWithLength(ctx, content);
            } else {
                // Also where the connection is to close: only a last chunk tells the end from a failure.
                ctx.header(Header.TRANSFER_ENCODING, "chunked");
                content.writeTo(ctx.res().getOutputStream());
            }
        } catch (IOException e) {
            throw new RoimeException(
                    RoimeException.Kind.OUTPUT_FAILED, "The answer could not be sent: " + e.getMessage(), e);
        }
    }

    /** HTTP/1.0 has no chunks, and some reverse proxies speak it by default. */
    private static void sendWithLength(Context ctx, Spool.Content content) throws IOException {
        try (Spool answer = Spool.of(content, SizeLimit.SPOOLED_ANSWER)) {
            ctx.res().setContentLengthLong(answer.size());
            answer.open().transferTo(ctx.res().getOutputStream());
        }
    }

    private static OutputFormat accepted(String accept) {
        QuotedQualityCSV byQuality = new QuotedQualityCSV();
        byQuality.addValue(accept);
        for (String range : byQuality) {
            for (OutputFormat format : OutputFormat.values()) {
                if (range.split(";", -1)[0].equalsIgnoreCase(format.mediaType())) {
                    return format;
                }
            }
        }
        return OutputFormat.JSON;
    }
}
