package dev.roime.application.catalog;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Outbound port: a catalogue, read once from start to end. It comes in batches so that one thread can fetch while all
 * cores parse. Whoever opens a source closes it.
 */
public interface ItemSource {
    /** The fields that the catalogue's rows may have, known before any row is read. */
    Set<ItemField> fields();

    /**
     * The next rows, or nothing at the end. Called from one thread.
     *
     * @throws dev.roime.application.RoimeException if the rest of the catalogue cannot be read
     */
    Optional<Batch> nextBatch();

    /** A source over entries in memory. */
    static ItemSource of(List<? extends CatalogEntry> entries) {
        return new ListSource(List.copyOf(entries));
    }

    /** Some consecutive rows; about a thousand is a good number. */
    @FunctionalInterface
    interface Batch {
        /** Called once, from any thread, and maybe while later batches are fetched. */
        List<CatalogEntry> entries();
    }
}
