package dev.roime.rest.server;

import dev.roime.formats.html.HtmlReport;
import dev.roime.rest.internal.route.Preconditions;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The page's static files, from the class path. */
final class PageFiles {
    private static final String PAGE = "dev/roime/rest/page";
    private static final String SHARED_PREFIX = "/shared";
    private static final String SHARED = "dev/roime/formats/html";
    private static final String BLANK_REPORT = "/report.html";
    private static final Map<String, String> VENDORED =
            Map.of("/vendor/echarts.min.js", "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js");
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "csv", "text/csv;charset=utf-8",
            "svg", "image/svg+xml");

    /** No dot in a folder and no escape anywhere, so no path can leave its root. */
    private static final Pattern FILE = Pattern.compile("(?:/[\\w-]++){1,4}(?:\\.min)?\\.(html|js|css|csv|svg)");

    private final Map<String, PageFile> loaded = new ConcurrentHashMap<>();

    /** Answers the request if it asks for one of the files, and says whether it did. */
    boolean serve(Context ctx) {
        if (!ctx.method().equals(HandlerType.GET) && !ctx.method().equals(HandlerType.HEAD)) {
            return false;
        }
        PageFile file = loaded.computeIfAbsent(ctx.path().equals("/") ? "/index.html" : ctx.path(), PageFiles::load);
        if (file != null) {
            ctx.header(Header.ETAG, file.tag);
            if (Preconditions.isCached(ctx, file.tag)) {
                ctx.status(HttpStatus.NOT_MODIFIED);
            } else {
                ctx.contentType(file.mediaType).result(file.content);
            }
        }
        return file != null;
    }

    private static @Nullable PageFile load(String path) {
        Matcher name = FILE.matcher(path);
        if (!name.matches()) {
            return null;
        }
        if (path.equals(BLANK_REPORT)) {
            return blankReport();
        }
        String own =
                path.startsWith(SHARED_PREFIX + "/") ? SHARED + path.substring(SHARED_PREFIX.length()) : PAGE + path;
        try (InputStream in = PageFiles.class.getResourceAsStream("/" + VENDORED.getOrDefault(path, own))) {
            return in == null
                    ? null
                    : new PageFile(Objects.requireNonNull(MEDIA_TYPES.get(name.group(1))), in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As plain text, since it is for the page to fill in and not for a browser to run. */
    private static PageFile blankReport() {
        ByteArrayOutputStream html = new ByteArrayOutputStream();
        try {
            HtmlReport.blank().writeTo(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new PageFile("text/plain;charset=utf-8", html.toByteArray());
    }

    private static final class PageFile {
        final String mediaType;
        final byte[] content;
        final String tag;

        PageFile(String mediaType, byte[] content) {
            this.mediaType = mediaType;
            this.content = content;
            CRC32 checksum = new CRC32();
            checksum.update(content);
            tag = "\"" + Long.toHexString(checksum.getValue()) + "-" + content.length + "\"";
        }
    }
}
