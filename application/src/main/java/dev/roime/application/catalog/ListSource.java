package dev.roime.application.catalog;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

final class ListSource implements ItemSource {
    private static final int BATCH_SIZE = 512;

    private final List<CatalogEntry> entries;
    private int next;

    ListSource(List<CatalogEntry> entries) {
        this.entries = entries;
    }

    @Override
    public Set<ItemField> fields() {
        Set<ItemField> fields = EnumSet.allOf(ItemField.class);
        fields.removeIf(
                field -> entries.stream().noneMatch(entry -> entry.description().has(field)));
        return fields;
    }

    @Override
    public Optional<Batch> nextBatch() {
        List<CatalogEntry> batch = entries.subList(next, Math.min(entries.size(), next + BATCH_SIZE));
        next += batch.size();
        return batch.isEmpty() ? Optional.empty() : Optional.of(() -> batch);
    }
}
