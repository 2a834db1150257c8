package dev.roime.rest.server;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemSource;
import dev.roime.formats.catalog.CatalogFile;
import dev.roime.formats.catalog.ItemJson;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.Spool;
import io.javalin.http.Context;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A catalogue in a request, as JSON, JSON lines or a file. All of it has arrived before any of it is planned.
 *
 * @param notices what the reader has to say, complete once the items have been read
 */
record CatalogBody(ItemSource items, Options options, List<String> notices) {
    /** As far as a body is searched for its first characters. */
    private static final int PEEK = 256;

    /** When a route starts to answer. */
    enum Answering {
        AFTER_THE_LAST_ITEM,
        /** A file is then read through first, since a fault in its last line can be refused only before the first byte. */
        AS_ITEMS_ARE_READ
    }

    /** @param known the route's own options, which a JSON body may hold as well as the query */
    static void read(Context ctx, Set<String> known, Answering answering, Consumer<CatalogBody> action) {
        String mediaType = RequestBody.mediaType(ctx);
        if (mediaType.equals(ItemLines.MEDIA_TYPE)) {
            readLines(ctx, Options.ofQuery(ctx, known), action);
            return;
        }
        Options options = Options.ofQuery(ctx, Options.names(FileOptions.CATALOG, known.toArray(String[]::new)));
        List<String> notices = new ArrayList<>();
        ReadOptions reading = FileOptions.of(options, notices::add);
        boolean declaredJson = mediaType.endsWith("json");
        InputStream body = new BufferedInputStream(declaredJson ? RequestBody.json(ctx) : RequestBody.upload(ctx));
        if (isJsonRequest(declaredJson, start(body))) {
            Options rest = options.narrowedTo(known);
            List<CatalogEntry> entries =
                    JsonBody.read(body, "items", parser -> ItemJson.readAll(parser, reading), rest);
            action.accept(new CatalogBody(ItemSource.of(entries), rest, notices));
            return;
        }
        try (InputFile file = InputFile.upload(body, RequestBody.NAME)) {
            boolean twice = answering == Answering.AS_ITEMS_ARE_READ;
            if (twice) {
                proofread(file, reading);
            }
            try (CatalogFile items =
                    CatalogFile.open(file, twice ? FileOptions.of(options, repeated -> {}) : reading)) {
                action.accept(new CatalogBody(items, options, notices));
            }
        }
    }

    private static void proofread(InputFile file, ReadOptions reading) {
        try (CatalogFile items = CatalogFile.open(file, reading)) {
            for (Optional<ItemSource.Batch> batch = items.nextBatch(); batch.isPresent(); batch = items.nextBatch()) {
                batch.get().entries();
            }
        }
    }

    private static void readLines(Context ctx, Options options, Consumer<CatalogBody> action) {
        try (Spool spool = RequestBody.spool(ctx)) {
            ItemLines lines = ItemLines.read(spool);
            options.addAll(lines.options());
            action.accept(new CatalogBody(lines.items(), options, List.of()));
        }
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
