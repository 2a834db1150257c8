package dev.roime.rest.internal.route;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemSource;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.catalog.ItemJson;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.Report;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.FlatJson;
import dev.roime.rest.internal.Remedies;
import dev.roime.rest.internal.Spool;
import io.javalin.http.Context;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One request and its answer. Closing it deletes its files and gives up its place among the heavy requests. */
public final class Exchange implements AutoCloseable {
    /** The heap that an item takes with its results, while a whole catalogue is held. */
    private static final long HEAP_PER_ITEM = 1200;

    /** A short row of a catalogue. Its length is known only from its file's size before it is read. */
    private static final long BYTES_PER_ROW = 60;

    private final Context ctx;
    private final HeavyWork heavyWork;
    private final Deque<Runnable> cleanUp = new ArrayDeque<>();
    private final Map<String, InputFile> files = new HashMap<>();
    private final List<Notice> notices = new ArrayList<>();
    private Options options = new Options(Set.of());
    private Set<String> ownOptions = Set.of();
    private Optional<CatalogBody> catalog = Optional.empty();
    private boolean reserved;

    public Exchange(Context ctx, HeavyWork heavyWork) {
        this.ctx = ctx;
        this.heavyWork = heavyWork;
    }

    public Context http() {
        return ctx;
    }

    /** Counts this request as heavy work, or tells the caller to come back. One with files or a catalogue is counted. */
    public void admit() {
        cleanUp.push(heavyWork.admit());
    }

    /** Reserves heap for holding this many items, or tells the caller to come back. Only a request's first call counts. */
    public void reserveItems(long items) {
        if (!reserved) {
            cleanUp.push(heavyWork.reserve(items * HEAP_PER_ITEM));
            reserved = true;
        }
    }

    /** The same for a use case that holds the whole catalogue, of which it takes at most this many items. */
    public void reserveCatalog(long mostItems) {
        reserveItems(Math.min(mostItems, catalog.orElseThrow().bytes() / BYTES_PER_ROW));
    }

    /** Binds a request that has no body. */
    public <Q extends Record> Q receiveQuery(Class<Q> request, String... more) {
        options = Options.ofQuery(ctx, Options.names(Options.keysOf(request), more));
        return options.bind(request, Optional.empty());
    }

    /** Binds a request whose body is a catalogue, which is then in {@link #items}. */
    public <Q extends Record> Q receiveCatalog(Class<Q> request, String... more) {
        admit();
        CatalogBody body = CatalogBody.receive(
                ctx,
                Options.names(Options.keysOf(request), more),
                cleanUp::push,
                bytes -> reserveItems(bytes / BYTES_PER_ROW));
        catalog = Optional.of(body);
        ownOptions = Options.keysOf(request);
        options = body.options();
        return options.bind(request, Optional.empty());
    }

    /** Binds a request whose body is one file, which is then in {@link #file} under this name. */
    public <Q extends Record> Q receiveFile(Class<Q> request, String name) {
        admit();
        options = Options.ofQuery(ctx, Options.keysOf(request));
        receiveFiles(List.of(name));
        return options.bind(request, Optional.empty());
    }

    /** The catalogue from its start. Each call reads it anew, and replaces the notices of the reading before. */
    public ItemSource items() {
        notices.clear();
        return catalog.orElseThrow().items().apply(reading().build());
    }

    /** Reads an uploaded catalogue through, since a fault in its last line can be refused only before the first byte. */
    public void checkItems() {
        if (catalog.orElseThrow().isFile()) {
            ItemSource items = items();
            for (Optional<ItemSource.Batch> batch = items.nextBatch(); batch.isPresent(); batch = items.nextBatch()) {
                batch.get().entries();
            }
        }
    }

    /** The endpoint's first file. */
    public InputFile file(String name) {
        return optionalFile(name).orElseThrow();
    }

    public Optional<InputFile> optionalFile(String name) {
        return Optional.ofNullable(files.get(name));
    }

    /** How the request says to read its files. What the reader notices goes into the answer. */
    public ReadOptions.Builder reading() {
        return FileOptions.of(options, ownOptions).details(notices::add);
    }

    /** What has been noticed in the body so far. */
    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    public OutputFormat format() {
        return options.takes(Answers.FORMAT) ? Answers.format(ctx, options) : OutputFormat.JSON;
    }

    /**
     * Sends a report, with what was noticed in the body before its own notices.
     *
     * @param name what a browser should call the file, without its extension
     */
    public void answer(String name, Report report) {
        if (!options.takes(Answers.FORMAT)) {
            Answers.send(ctx, report);
            return;
        }
        Report whole = report.withEarlier(notices);
        NoticeHeaders.add(ctx, whole);
        Answers.stream(ctx, format(), name, whole);
    }

    /** Sends an archive, with these notices in its headers. */
    public void answerZip(String name, List<Notice> said, Spool.Content archive) {
        NoticeHeaders.add(ctx, said.stream().map(Remedies::worded).toList());
        Answers.streamZip(ctx, name, archive);
    }

    @Override
    public void close() {
        cleanUp.forEach(Runnable::run);
    }

    <Q extends Record> Q receive(Endpoint<Q, ?> endpoint) {
        Q request = switch (endpoint.body()) {
            case ITEM -> receiveItem(endpoint.request());
            case CATALOG -> {
                Q bound = receiveCatalog(endpoint.request(), Answers.FORMAT);
                reserveCatalog(Integer.MAX_VALUE);
                yield bound;
            }
            case FILES -> receiveFiles(endpoint);
        };
        // An unknown format is refused before the work is done.
        format();
        return request;
    }

    private <Q extends Record> Q receiveItem(Class<Q> request) {
        options = Options.ofQuery(ctx, Options.keysOf(request));
        ItemDescription item = JsonBody.read(
                RequestBody.json(ctx), "item", parser -> ItemJson.read(FlatJson.object("item", parser)), options);
        return options.bind(request, Optional.of(item));
    }

    private <Q extends Record> Q receiveFiles(Endpoint<Q, ?> endpoint) {
        admit();
        ownOptions = Options.keysOf(endpoint.request());
        Set<String> reading = endpoint.takesDefaults() ? FileOptions.CATALOG : FileOptions.FILE;
        options = Options.ofQuery(
                ctx, Options.names(Options.names(reading, Answers.FORMAT), ownOptions.toArray(String[]::new)));
        receiveFiles(endpoint.files());
        return options.bind(endpoint.request(), Optional.empty());
    }

    private void receiveFiles(List<String> names) {
        FileBody.receive(ctx, names, options, (name, file) -> {
            cleanUp.push(file::close);
            files.put(name, file);
        });
        reserveItems(files.values().stream().mapToLong(CatalogBody::sizeOf).sum() / BYTES_PER_ROW);
    }
}
