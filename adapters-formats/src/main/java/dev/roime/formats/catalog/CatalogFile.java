package dev.roime.formats.catalog;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.item.FieldValues;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.table.TaxHeading;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue in a CSV, TSV, XLSX or JSON file, as people save them. It holds only the rows being read, so memory does
 * not grow with the file. A row that cannot be read becomes an invalid entry; a fault of the whole file is thrown.
 */
public final class CatalogFile implements ItemSource, AutoCloseable {
    private static final List<ItemField> PRICES =
            List.of(ItemField.CURRENT_PRICE, ItemField.PRICE, ItemField.MIN_PRICE, ItemField.MAX_PRICE);

    private final Table table;
    private final EntryReader reader;
    private final Set<ItemField> fields = EnumSet.noneOf(ItemField.class);
    private @Nullable List<CatalogEntry> firstEntries;

    private CatalogFile(String name, Table table, FieldValues defaults, ReadOptions options) {
        this.table = table;
        reader = new EntryReader(table, defaults);
        Header header = table.header();
        Set<ItemField> timed = new TreeSet<>(defaults.timedFields());
        for (ItemField field : ItemField.values()) {
            Optional<Column> column = EntryReader.columnOf(field, header);
            if (defaults.has(field) || column.isPresent()) {
                fields.add(field);
            }
            column.flatMap(each -> each.unit().period()).ifPresent(period -> timed.add(field));
        }
        header.unread().forEach(options::notice);
        RequiredColumns.check(name, fields, timed, defaults);
        TaxHeading.check(
                name,
                PRICES.stream()
                        .flatMap(field -> header.column(field.key()).stream())
                        .toList(),
                fields.contains(ItemField.TAX_RATE));
        // Read now, so that what is wrong with the file as a whole is said before any result is written.
        Optional<Rows> firstRows = table.next();
        firstRows
                .flatMap(rows -> defaults.overruled(field -> hasValue(rows, field)))
                .ifPresent(options::notice);
        firstEntries = firstRows.map(reader::read).orElse(null);
        if (firstEntries == null) {
            options.notice(Notice.about(ReadCode.NO_ITEMS).verbatim(name + " has a header but no items."));
        }
    }

    /**
     * The file stays the caller's to close, after this.
     *
     * @throws dev.roime.application.RoimeException if the file cannot be read, is ambiguous, or lacks a column that every item needs
     * @throws dev.roime.domain.InvalidValueException if an option makes no sense
     */
    public static CatalogFile open(InputFile file, ReadOptions options) {
        FieldValues defaults = FieldValues.ofDefaults(options.defaults());
        Table table = Table.open(file, options, EntryReader.VOCABULARY, List.of());
        try {
            return new CatalogFile(file.name(), table, defaults, options);
        } catch (RuntimeException e) {
            table.close();
            throw e;
        }
    }

    @Override
    public Set<ItemField> fields() {
        return Collections.unmodifiableSet(fields);
    }

    @Override
    public Optional<Batch> nextBatch() {
        List<CatalogEntry> first = firstEntries;
        firstEntries = null;
        return first != null ? Optional.of(() -> first) : table.next().map(rows -> () -> reader.read(rows));
    }

    @Override
    public void close() {
        table.close();
    }

    private boolean hasValue(Rows rows, ItemField field) {
        return EntryReader.columnOf(field, table.header())
                .filter(column -> IntStream.range(0, rows.size()).anyMatch(row -> !rows.isBlank(row, column.index())))
                .isPresent();
    }
}
