package dev.roime.rest.internal.route;

import dev.roime.domain.notice.Notice;
import dev.roime.formats.output.Report;
import dev.roime.rest.internal.Remedies;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What was noticed in an uploaded file, for the answers whose format has no place for it. */
public final class NoticeHeaders {
    public static final String NAME = "Roime-Notice";

    /** Proxies commonly allow 4 kB for all of an answer's headers. */
    private static final int ROOM = 2500;

    private NoticeHeaders() {}

    /** The report's {@code details}, or its {@code notices} if it has only sentences. */
    static void add(Context ctx, Report report) {
        Object notices = report.extras().getOrDefault("details", report.extras().getOrDefault("notices", List.of()));
        add(
                ctx,
                ((List<?>) notices)
                        .stream()
                                .map(each -> each instanceof Notice notice ? Remedies.worded(notice) : each.toString())
                                .toList());
    }

    public static void add(Context ctx, List<String> notices) {
        int used = 0;
        for (int i = 0; i < notices.size(); i++) {
            String value = encode(notices.get(i));
            used += NAME.length() + value.length();
            if (used > ROOM) {
                ctx.res().addHeader(NAME, encode("Ask for JSON to see " + (notices.size() - i) + " more."));
                return;
            }
            ctx.res().addHeader(NAME, value);
        }
    }

    /** Percent-encoded, as a notice quotes the file. Spaces stay, so that a person can read it. */
    private static String encode(String notice) {
        return URLEncoder.encode(notice, StandardCharsets.UTF_8).replace('+', ' ');
    }
}
