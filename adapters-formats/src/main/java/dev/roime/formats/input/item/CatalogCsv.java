package dev.roime.formats.input.item;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.formats.input.table.ExactCsv;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Passes a catalogue on as CSV, from which {@link CatalogFile} reads the very same entries, invalid ones included. */
public final class CatalogCsv {
    private CatalogCsv() {}

    /** Uses up the source, and leaves the stream open. */
    public static void write(ItemSource items, OutputStream out) throws IOException {
        List<ItemField> fields = items.fields().stream().sorted().toList();
        ExactCsv csv = new ExactCsv(out);
        for (ItemField field : fields) {
            csv.text(field.key());
        }
        csv.text(EntryReader.PROBLEM);
        csv.endRow();
        for (var batch = items.nextBatch(); batch.isPresent(); batch = items.nextBatch()) {
            for (CatalogEntry entry : batch.get().entries()) {
                write(entry, fields, csv);
            }
        }
        csv.flush();
    }

    private static void write(CatalogEntry entry, List<ItemField> fields, ExactCsv csv) throws IOException {
        ItemDescription item = entry.description();
        for (ItemField field : fields) {
            if (field.kind() == ItemField.Kind.TEXT) {
                csv.text(item.text(field).orElse(""));
            } else {
                csv.number(item.number(field).orElse(Double.NaN));
            }
        }
        csv.text(entry instanceof CatalogEntry.Invalid invalid ? invalid.problem() : "");
        csv.endRow();
    }
}
