package dev.roime.rest.internal.batch;

import dev.roime.application.RoimeException;
import dev.roime.application.Workers;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.OrderedWorkers;
import dev.roime.rest.internal.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A catalogue as {@link Frames}: one with the keys of its fields, then its entries. */
public final class CatalogFrames implements ItemSource {
    private final InputStream in;
    private final Set<ItemField> fields;

    /** Reads the catalogue from its start. */
    public CatalogFrames(Spool spool) {
        in = spool.open();
        fields = checked(() -> {
            Frames.expectStart(in);
            return Frames.next(in).stream()
                    .flatMap(frame -> frame.rows(FrameReader::texts).stream())
                    .flatMap(List::stream)
                    .flatMap(key -> ItemField.withKey(key).stream())
                    .collect(Collectors.toUnmodifiableSet());
        });
    }

    /** Parses and encodes the catalogue on every core. */
    public static void write(ItemSource items, OutputStream out) throws IOException {
        Frames.start(out);
        FrameWriter.of(List.of(items.fields().stream().map(ItemField::key).toList()), FrameWriter::texts)
                .writing(out)
                .run();
        try (OrderedWorkers workers = new OrderedWorkers(Workers.shared())) {
            for (Optional<Batch> next = items.nextBatch(); next.isPresent(); next = items.nextBatch()) {
                Batch batch = next.get();
                workers.submit(() ->
                        FrameWriter.of(batch.entries(), FrameWriter::entry).writing(out));
            }
            workers.finishAll();
        }
        Frames.end(out);
    }

    @Override
    public Set<ItemField> fields() {
        return fields;
    }

    @Override
    public Optional<Batch> nextBatch() {
        return checked(() -> Frames.next(in)).map(frame -> () -> checked(() -> frame.rows(FrameReader::entry)));
    }

    private static <T> T checked(Reading<T> reading) {
        try {
            return reading.get();
        } catch (IOException | IllegalArgumentException e) {
            throw new RoimeException(
                    RoimeException.Kind.INVALID_INPUT,
                    "The body cannot be read. " + e.getMessage() + " Send JSON or a file.",
                    e);
        }
    }

    @FunctionalInterface
    private interface Reading<T> {
        T get() throws IOException;
    }
}
