package dev.roime.rest.internal.route;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemSource;
import dev.roime.formats.catalog.CatalogFile;
import dev.roime.formats.catalog.ItemJson;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.stream.SizeLimit;
import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.batch.CatalogFrames;
import dev.roime.rest.internal.batch.Frames;
import io.javalin.http.Context;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/**
 * A catalogue in a request, as JSON, JSON lines, frames or a file. All of it has arrived before any of it is planned.
 *
 * @param items opens it from its start
 * @param bytes its size, with gzip unpacked
 * @param isFile whether it must be read through to be checked
 */
record CatalogBody(Options options, Function<ReadOptions, ItemSource> items, long bytes, boolean isFile) {
    /** As far as a body is searched for its first characters. */
    private static final int PEEK = 256;

    /**
     * @param known the route's own options, which a JSON body may hold as well as the query
     * @param cleanUp takes what must be done when the request ends
     * @param reserve hears the size of a JSON body, which is read into memory, before that happens
     */
    static CatalogBody receive(Context ctx, Set<String> known, Consumer<Runnable> cleanUp, LongConsumer reserve) {
        String mediaType = RequestBody.mediaType(ctx);
        if (mediaType.equals(Frames.MEDIA_TYPE)) {
            Options options = Options.ofQuery(ctx, known);
            Spool spool = RequestBody.spool(ctx);
            cleanUp.accept(spool::close);
            return new CatalogBody(options, reading -> new CatalogFrames(spool), spool.size(), false);
        }
        if (mediaType.equals(ItemLines.MEDIA_TYPE)) {
            Options options = Options.ofQuery(ctx, known);
            Spool spool = RequestBody.spool(ctx);
            cleanUp.accept(spool::close);
            ItemLines lines = ItemLines.read(spool);
            options.addAll(lines.options());
            return new CatalogBody(options, reading -> lines.items(), spool.size(), false);
        }
        Options options = Options.ofQuery(ctx, Options.names(FileOptions.CATALOG, known.toArray(String[]::new)));
        ReadOptions early = FileOptions.of(options, known).build();
        boolean declaredJson = mediaType.endsWith("json");
        InputStream body = new BufferedInputStream(declaredJson ? RequestBody.json(ctx) : RequestBody.upload(ctx));
        if (isJsonRequest(declaredJson, start(body))) {
            long declared = ctx.req().getContentLengthLong();
            long bytes = declared < 0 ? SizeLimit.JSON.bytes() : declared;
            reserve.accept(bytes);
            Options rest = options.narrowedTo(known);
            List<CatalogEntry> entries = JsonBody.read(body, "items", parser -> ItemJson.readAll(parser, early), rest);
            return new CatalogBody(rest, reading -> ItemSource.of(entries), bytes, false);
        }
        InputFile file = InputFile.upload(body, RequestBody.NAME);
        cleanUp.accept(file::close);
        return new CatalogBody(
                options,
                reading -> {
                    CatalogFile items = CatalogFile.open(file, reading);
                    cleanUp.accept(items::close);
                    return items;
                },
                sizeOf(file),
                true);
    }

    static long sizeOf(InputFile file) {
        return file.path().toFile().length();
    }

    /**
     * The first character counts too, because curl calls every body a form unless it is told otherwise. A bare array,
     * or an answer of Roime's own such as a fit, is a file to read and no request.
     */
    private static boolean isJsonRequest(boolean declaredJson, String start) {
        boolean isFile = start.startsWith("[{") || start.startsWith("{\"results\"");
        return (declaredJson || start.startsWith("{")) && !isFile;
    }

    /** The first characters that are not white space. They stay in the stream. */
    private static String start(InputStream body) {
        try {
            body.mark(PEEK);
            String start = new String(body.readNBytes(PEEK), StandardCharsets.UTF_8);
            body.reset();
            return start.replaceAll("[\\s\\uFEFF]", "");
        } catch (IOException e) {
            throw RequestBody.brokenOff(e);
        }
    }
}
