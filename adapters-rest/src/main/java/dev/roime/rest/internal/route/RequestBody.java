package dev.roime.rest.internal.route;

import dev.roime.application.RoimeException;
import dev.roime.formats.stream.SizeLimit;
import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.Spool;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;

/** Opens a request's body. A declared length is refused at once, but its reader must still count, as it may be absent. */
public final class RequestBody {
    /** What messages call a body. */
    static final String NAME = "The upload";

    private static final long MOST_TO_DISCARD = 1L << 30;

    private static final String ABANDONED = RequestBody.class.getName() + ".abandoned";

    private RequestBody() {}

    /** The Content-Type without its parameters, in lower case; empty if there is none. */
    static String mediaType(Context ctx) {
        return Objects.requireNonNullElse(ctx.contentType(), "")
                .split(";", -1)[0]
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** The stream for {@code JsonInput}, which counts it. */
    static InputStream json(Context ctx) {
        return open(ctx, SizeLimit.JSON);
    }

    /** The stream for {@code InputFile.upload}, which counts it. */
    static InputStream upload(Context ctx) {
        return open(ctx, SizeLimit.UPLOAD);
    }

    public static Spool spool(Context ctx) {
        try {
            return Spool.of(upload(ctx)::transferTo, SizeLimit.UPLOAD);
        } catch (IOException e) {
            throw brokenOff(e);
        }
    }

    /** Refuses a body that is compressed, or declares that it is too long. */
    static void check(Context ctx, SizeLimit limit) {
        String encoding = Objects.requireNonNullElse(ctx.header(Header.CONTENT_ENCODING), "identity");
        if (!encoding.equalsIgnoreCase("identity")) {
            throw new Refusal(
                    ProblemType.UNSUPPORTED_MEDIA_TYPE,
                    "The body has a Content-Encoding, but must be the plain bytes. With curl, use --data-binary @FILE.");
        }
        limit.check(ctx.req().getContentLengthLong());
    }

    private static InputStream open(Context ctx, SizeLimit limit) {
        if (mediaType(ctx).startsWith("multipart/")) {
            throw new Refusal(
                    ProblemType.UNSUPPORTED_MEDIA_TYPE,
                    "The body is a form, but must be the plain bytes. With curl, use --data-binary @FILE.");
        }
        check(ctx, limit);
        return ctx.bodyInputStream();
    }

    /** Takes the rest of a refused body off the wire, because many clients read no answer until they have sent it all. */
    public static void discard(Context ctx) throws IOException {
        byte[] buffer = new byte[1 << 16];
        InputStream body = ctx.bodyInputStream();
        for (long total = 0, count = 0; count >= 0 && total < MOST_TO_DISCARD; count = body.read(buffer)) {
            total += count;
        }
    }

    /** Notes that the rest of the body cannot be read, as after a fault in a form. The connection must then close. */
    static void abandon(Context ctx) {
        ctx.attribute(ABANDONED, true);
    }

    public static boolean isAbandoned(Context ctx) {
        return ctx.attribute(ABANDONED) != null;
    }

    static RoimeException brokenOff(IOException cause) {
        return new RoimeException(
                RoimeException.Kind.INVALID_INPUT, "The body broke off before its end. Send it again.", cause);
    }
}
