package dev.roime.rest.internal.route;

import dev.roime.application.catalog.ItemField;
import dev.roime.formats.input.ReadOptions;
import java.util.Arrays;
import java.util.Set;

/** The options that say how to read a body, as the command line's flags do for a file. */
final class FileOptions {
    static final Set<String> FILE = Set.of("sheet", "column", "decimal", "date_order", "encoding");

    /** Those of a file, and every field of an item as the value for a missing column or an empty cell. */
    static final Set<String> CATALOG = Options.names(
            FILE, Arrays.stream(ItemField.values()).map(ItemField::key).toArray(String[]::new));

    private FileOptions() {}

    /** @param taken options that mean something else on this route, though a field has their name */
    static ReadOptions.Builder of(Options options, Set<String> taken) {
        ReadOptions.Builder read = ReadOptions.builder();
        options.text("sheet").ifPresent(read::sheet);
        options.texts("column").forEach(read::column);
        options.text("decimal").ifPresent(read::decimal);
        options.text("date_order").ifPresent(read::dateOrder);
        options.text("encoding").ifPresent(read::encoding);
        for (ItemField field : ItemField.values()) {
            if (!taken.contains(field.key())) {
                options.text(field.key()).ifPresent(text -> read.defaultValue(field, text));
            }
        }
        return read;
    }
}
