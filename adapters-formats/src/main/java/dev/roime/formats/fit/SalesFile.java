package dev.roime.formats.fit;

import dev.roime.application.RoimeException;
import dev.roime.application.fit.SalesHistory;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.sales.SalesColumns;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.value.Typography;
import dev.roime.formats.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A sales history, read from a CSV, TSV, XLSX or JSON file as people save them.
 *
 * @param unreadableRows how many rows were left out because a cell made no sense. A notice names the first few
 */
public record SalesFile(SalesHistory history, long unreadableRows) {
    private static final int ROWS_NAMED = 5;
    private static final int BYTES_PER_ITEM = 1200;

    /**
     * Reads the whole history into memory. The file stays the caller's to close.
     *
     * @param by the columns that together name an item; none means the SKU
     * @param controls columns of other things that move sales
     * @throws RoimeException if the file cannot be read, is ambiguous, lacks a column or has no readable row
     */
    public static SalesFile read(InputFile file, ReadOptions options, List<String> by, List<String> controls) {
        List<String> requested = new ArrayList<>(by);
        controls.forEach(name -> requested.addAll(List.of(name, SalesColumns.CONTROL_PREFIX + name)));
        try (Table table = Table.open(file, options, SalesColumns.VOCABULARY, requested)) {
            SalesRows sales = new SalesRows(file.name(), table, options, by, controls);
            List<String> firstFaults = new ArrayList<>();
            long unreadable = 0;
            long read = 0;
            for (Optional<Rows> next = table.next(); next.isPresent(); next = table.next()) {
                Rows rows = next.get();
                for (int row = 0; row < rows.size(); row++) {
                    Optional<String> fault = add(table, rows, row, sales);
                    if (fault.isPresent() && ++unreadable <= ROWS_NAMED) {
                        firstFaults.add(table.place(rows, row) + ": " + fault.get());
                    }
                }
                read += rows.size();
                checkMemory(file, read, sales);
            }
            if (sales.itemCount() == 0) {
                throw RoimeException.invalidInput(
                        firstFaults.isEmpty()
                                ? file.name() + " has a header but no sales."
                                : file.name() + " has no row that can be read. " + firstFaults.get(0));
            }
            firstFaults.forEach(options::notice);
            if (unreadable > 0) {
                options.notice(
                        "Left out " + unreadable + (unreadable == 1 ? " row" : " rows") + " that could not be read.");
            }
            SalesHistory history = sales.history();
            warnOfLookalikes(history.items().keySet(), options);
            return new SalesFile(history, unreadable);
        }
    }

    private static Optional<String> add(Table table, Rows rows, int row, SalesRows sales) {
        Optional<String> overflow = table.overflow(rows, row);
        try {
            if (overflow.isEmpty()) {
                sales.add(rows, row);
            }
            return overflow;
        } catch (InvalidValueException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** Growing arrays are up to a third empty, and the fit and its answer need room too. */
    private static void checkMemory(InputFile file, long rows, SalesRows sales) {
        long needed = 2 * rows * sales.width() * Double.BYTES + (long) sales.itemCount() * BYTES_PER_ITEM;
        if (needed > Runtime.getRuntime().maxMemory() * 0.8) {
            throw new RoimeException(
                    RoimeException.Kind.LIMIT_EXCEEDED,
                    file.name() + " has more than the " + rows + " rows that fit in this much memory. Split it by item,"
                            + " or give more, as with JAVA_OPTS=-Xmx4g.");
        }
    }

    /** SKUs are kept exactly, so a stray space or capital would quietly split an item's history in two. */
    private static void warnOfLookalikes(Set<String> skus, ReadOptions options) {
        Map<String, String> byLook = new HashMap<>();
        for (String sku : skus) {
            String look = Normalizer.normalize(Typography.plain(sku), Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT);
            String other = byLook.putIfAbsent(look, sku);
            if (other != null) {
                options.notice(Spelling.quote(other) + " and " + Spelling.quote(sku)
                        + " look alike, but were fitted as two" + " items. If they are one, spell them the same.");
                return;
            }
        }
    }
}
