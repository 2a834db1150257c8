package dev.roime.application.plan;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.ResultCode;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A catalogue in which each row that repeats an earlier row's SKU has a notice. */
final class DuplicateCheck implements ItemSource {

    private static final Notice DUPLICATE = Notice.about(ResultCode.DUPLICATE_SKU, ItemField.SKU.key())
            .saying(
                    "An earlier row has this SKU, apart from case and spaces. Each row is planned, and counts in the totals.");

    private final ItemSource source;
    private final SeenSkus seen = new SeenSkus();
    private @Nullable CheckedBatch last;

    DuplicateCheck(ItemSource source) {
        this.source = source;
    }

    /** Marks all but the first of some rows that have one SKU. */
    static List<Placed<CatalogEntry>> amongEqualSkus(List<Placed<CatalogEntry>> rows) {
        List<Placed<CatalogEntry>> marked = new ArrayList<>(rows);
        marked.subList(1, marked.size())
                .replaceAll(row ->
                        row.value() instanceof CatalogEntry.Valid valid ? row.with(valid.noting(DUPLICATE)) : row);
        return marked;
    }

    @Override
    public Set<ItemField> fields() {
        return source.fields();
    }

    @Override
    public Optional<Batch> nextBatch() {
        return source.nextBatch().map(batch -> {
            last = new CheckedBatch(batch, last);
            return last;
        });
    }

    /**
     * Batches are parsed side by side, but checked in order, so that the notices do not depend on timing. A batch
     * whose predecessor has not begun does that one's work too, so none waits for a thread that may never come.
     */
    private final class CheckedBatch implements Batch {

        private final Batch batch;
        private @Nullable CheckedBatch previous;
        private @Nullable List<CatalogEntry> checked;
        private @Nullable RuntimeException failure;

        CheckedBatch(Batch batch, @Nullable CheckedBatch previous) {
            this.batch = batch;
            this.previous = previous;
        }

        @Override
        public synchronized List<CatalogEntry> entries() {
            if (checked == null && failure == null) {
                try {
                    checked = check(new ArrayList<>(batch.entries()));
                } catch (RuntimeException e) {
                    failure = e;
                }
            }
            if (failure != null) {
                throw failure;
            }
            return Objects.requireNonNull(checked);
        }

        private List<CatalogEntry> check(List<CatalogEntry> entries) {
            long[] hashes = new long[entries.size()];
            Arrays.setAll(hashes, row -> SeenSkus.hash(entries.get(row).description()));
            if (previous != null) {
                previous.entries();
                previous = null;
            }
            for (int row : seen.repeats(hashes).stream().toArray()) {
                if (entries.get(row) instanceof CatalogEntry.Valid valid) {
                    entries.set(row, valid.noting(DUPLICATE));
                }
            }
            return entries;
        }
    }
}
