package dev.roime.rest.server;

import dev.roime.application.catalog.ItemField;
import dev.roime.formats.input.ReadOptions;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;

/** The options that say how to read a body, as the command line's flags do for a file. */
final class FileOptions {
    static final Set<String> FILE = Set.of("sheet", "column", "decimal", "date_order", "encoding");

    /** Those of a file, and every field of an item as the value for a missing column or an empty cell. */
    static final Set<String> CATALOG = Options.names(
            FILE, Arrays.stream(ItemField.values()).map(ItemField::key).toArray(String[]::new));

    private FileOptions() {}

    static ReadOptions of(Options options, Consumer<String> notices) {
        ReadOptions.Builder read = ReadOptions.builder().notices(notices);
        options.text("sheet").ifPresent(read::sheet);
        options.texts("column").forEach(read::column);
        options.text("decimal").ifPresent(read::decimal);
        options.text("date_order").ifPresent(read::dateOrder);
        options.text("encoding").ifPresent(read::encoding);
        for (ItemField field : ItemField.values()) {
            options.text(field.key()).ifPresent(text -> read.defaultValue(field, text));
        }
        return read.build();
    }
}
