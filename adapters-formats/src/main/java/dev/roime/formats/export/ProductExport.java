package dev.roime.formats.export;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.export.ProductTable;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.NumberColumn;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.table.Term;
import dev.roime.formats.internal.table.Vocabulary;
import dev.roime.formats.internal.value.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a system's product export, cell for cell. */
public final class ProductExport {
    private static final Vocabulary VOCABULARY = new Vocabulary(List.of(
            term("sku", Kind.TEXT, Columns.SKU),
            term("price", Kind.MONEY, Columns.PRICE),
            term("name", Kind.TEXT, Columns.NAME),
            term("unit", Kind.TEXT, Columns.UNIT)));

    /** They only help to find the header. */
    private static final List<String> KEYS = List.of("Handle", "URL handle", "Token", "id", "External ID");

    private ProductExport() {}

    /**
     * The file stays the caller's to close. One that cannot be read is refused with a {@link RoimeException}.
     *
     * @param ofPlan how the plan was read. A spreadsheet saved that, so its decimal mark and character set count here
     *     only where this file leaves them open
     */
    public static ProductTable read(InputFile file, ReadOptions ofPlan) {
        ReadOptions.Builder options = ReadOptions.builder().details(ofPlan::notice);
        try {
            return readWith(file, options.build());
        } catch (RoimeException e) {
            if (ofPlan.decimal().isEmpty() && ofPlan.encoding().isEmpty()) {
                throw e;
            }
            ofPlan.decimal().ifPresent(mark -> options.decimal(mark.key()));
            ofPlan.encoding().ifPresent(charset -> options.encoding(charset.name()));
            return readWith(file, options.build());
        }
    }

    private static ProductTable readWith(InputFile file, ReadOptions options) {
        try (Table table = Table.open(file, options, VOCABULARY, KEYS)) {
            List<String> headings = table.header().headings();
            int index =
                    new Columns(new ProductTable(headings, List.of())).price().index();
            Optional<NumberColumn> prices = index < 0
                    ? Optional.empty()
                    : Optional.of(table.numbers(table.header().request(headings.get(index), Kind.MONEY, "")));
            List<List<String>> all = new ArrayList<>();
            for (Optional<Rows> block = table.next(); block.isPresent(); block = table.next()) {
                Rows rows = block.get();
                for (int row = 0; row < rows.size(); row++) {
                    Optional<String> fault = table.overflow(rows, row);
                    if (fault.isPresent()) {
                        throw RoimeException.invalidInput(
                                file.name() + ", " + table.place(rows, row) + ": " + fault.get());
                    }
                    List<String> cells = new ArrayList<>(headings.size());
                    for (int column = 0; column < headings.size(); column++) {
                        cells.add(column == index ? price(rows, row, prices.orElseThrow()) : rows.text(row, column));
                    }
                    all.add(cells);
                }
            }
            return new ProductTable(headings, all);
        }
    }

    /** The table as a file that {@link #read} takes back unchanged. */
    public static String csv(ProductTable table) {
        ImportCsv csv = new ImportCsv(table.headings());
        table.rows().forEach(csv::addAll);
        return csv.exact();
    }

    /** What is no number, such as Square's "variable", stays as it is. */
    private static String price(Rows rows, int row, NumberColumn prices) {
        String text = rows.text(row, prices.column().index());
        if (Numeral.scan(text).isEmpty()) {
            return text;
        }
        try {
            BigDecimal price = BigDecimal.valueOf(prices.quantity(rows, row).value());
            return text.matches("\\d+(\\.\\d+)?") && new BigDecimal(text).compareTo(price) == 0
                    ? text
                    : price.stripTrailingZeros().toPlainString();
        } catch (InvalidValueException e) {
            return text;
        }
    }

    /** Every other heading is a fallback, so that an export may have several of them. */
    private static Term term(String name, Kind kind, List<String> headings) {
        return Term.of(name, kind)
                .orElse(headings.stream()
                        .filter(heading -> !heading.equalsIgnoreCase(name))
                        .toList());
    }
}
