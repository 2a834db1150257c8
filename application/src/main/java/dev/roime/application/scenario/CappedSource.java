package dev.roime.application.scenario;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Refuses a catalogue as soon as it proves too long for a scenario, before it can fill the memory. */
final class CappedSource implements ItemSource {
    private final ItemSource source;
    private final AtomicLong count = new AtomicLong();

    CappedSource(ItemSource source) {
        this.source = source;
    }

    @Override
    public Set<ItemField> fields() {
        return source.fields();
    }

    @Override
    public Optional<Batch> nextBatch() {
        Scenario.checkSize(count.get());
        return source.nextBatch().map(batch -> () -> {
            List<CatalogEntry> entries = batch.entries();
            Scenario.checkSize(count.addAndGet(entries.size()));
            return entries;
        });
    }
}
