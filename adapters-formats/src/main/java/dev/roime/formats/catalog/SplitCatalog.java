package dev.roime.formats.catalog;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.input.SplitTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A catalogue in a {@link SplitTable}, read as a {@link CatalogFile} is.
 *
 * @param fields those that its items may have
 */
public record SplitCatalog(Set<ItemField> fields, Dataset<List<Placed<CatalogEntry>>> entries, boolean isEmpty) {
    private static final int SAMPLE_ROWS = 20_000;

    /** Refuses a table that lacks a column before it reads a row. */
    public static SplitCatalog read(SplitTable table, ReadOptions options) {
        ReadOptions quiet = options.withoutNotices();
        fields(SplitTable.Block.of(table.head()), quiet);
        SplitTable.Block sample = SplitTable.Block.sampleOf(table, table.firstRows(SAMPLE_ROWS));
        Set<ItemField> fields = fields(sample, options);
        return new SplitCatalog(
                fields,
                table.blocks().map(rows -> entries(sample.with(rows), quiet)),
                entries(sample, quiet).isEmpty());
    }

    private static Set<ItemField> fields(SplitTable.Block block, ReadOptions options) {
        try (CatalogFile catalog = CatalogFile.open(InputFile.of(block), options)) {
            return Set.copyOf(catalog.fields());
        }
    }

    private static List<Placed<CatalogEntry>> entries(SplitTable.Block block, ReadOptions options) {
        List<Placed<CatalogEntry>> entries = new ArrayList<>();
        try (CatalogFile catalog = CatalogFile.open(InputFile.of(block), options)) {
            for (var batch = catalog.nextBatch(); batch.isPresent(); batch = catalog.nextBatch()) {
                // Blank rows give no entry, so this keeps the order but may not be the row's own position.
                batch.get()
                        .entries()
                        .forEach(entry ->
                                entries.add(block.rows().get(entries.size()).with(entry)));
            }
        }
        return entries;
    }
}
