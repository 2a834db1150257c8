package dev.roime.formats.internal.sales;

import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.table.Term;
import dev.roime.formats.internal.value.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's header and first rows, and what their values could be. */
public final class Excerpt {
    private static final int BLOCKS = 20;

    /** So many of a column's values are tried as numbers or dates. */
    private static final int TRIED = 50;

    /** A smaller share of repeated keys may be a product list's duplicates. */
    private static final double MANY = 0.2;

    private final Header header;
    private final List<Rows> blocks = new ArrayList<>();

    private Excerpt(Table table) {
        header = table.header();
        for (Optional<Rows> next = table.next(); next.isPresent() && blocks.size() < BLOCKS; next = table.next()) {
            blocks.add(next.get());
        }
    }

    public static Excerpt of(ColumnMap map) {
        try (Table table = map.open(notice -> {})) {
            return new Excerpt(table);
        }
    }

    public Header header() {
        return header;
    }

    /** Empty cells included. */
    public Stream<String> cells(int column) {
        return blocks.stream().flatMap(rows -> IntStream.range(0, rows.size()).mapToObj(row -> rows.text(row, column)));
    }

    /** The heading of our column, if it holds different values. */
    public Optional<String> varying(String ours) {
        return header.column(ours)
                .filter(column -> values(column.index()).distinct().limit(2).count() > 1)
                .map(Column::heading);
    }

    /** Shop systems write 0 for a cost that nobody has set. */
    public boolean hasUnitCosts() {
        return header.column(SalesColumns.UNIT_COST).stream()
                .flatMap(column -> values(column.index()))
                .anyMatch(text -> isNumber(text) && text.chars().anyMatch(c -> c >= '1' && c <= '9'));
    }

    /** The names of those terms that the column's values suit. */
    public List<String> suitable(int column, List<Term> terms) {
        boolean numbers = mostly(column, Excerpt::isNumber);
        boolean dates = mostly(column, DateText::looksLikeOne);
        boolean flags = values(column).distinct().limit(3).count() <= 2;
        return terms.stream()
                .filter(term -> term.name().equals(SalesColumns.DATE)
                        ? dates || numbers
                        : term.kind() == Kind.TEXT ? !dates : numbers || (flags && term.kind() == Kind.NUMBER))
                .map(Term::name)
                .toList();
    }

    /** For a file that was opened as sales. A product list may have a date and a quantity too, but has each item once. */
    public boolean looksLikeSales() {
        Optional<Column> key = header.column(SalesColumns.SKU).or(() -> header.column(SalesColumns.NAME));
        boolean counted = has(SalesColumns.UNITS);
        boolean dated = has(SalesColumns.DATE)
                || IntStream.range(0, header.headings().size())
                        .anyMatch(column -> mostly(column, DateText::looksLikeOne));
        if (key.isEmpty()) {
            return dated || counted;
        }
        int items = key.get().index();
        if (values(items).distinct().count() < (1 - MANY) * values(items).count()) {
            return dated || (counted && !(has(SalesColumns.STORE) && has(SalesColumns.UNIT_COST)));
        }
        return has(SalesColumns.ORDER) || (dated && counted && (blocks.size() == BLOCKS || !hasUnitCosts()));
    }

    private boolean has(String ours) {
        return header.column(ours).isPresent();
    }

    private Stream<String> values(int column) {
        return cells(column).filter(text -> !text.isBlank());
    }

    private boolean mostly(int column, Predicate<String> test) {
        List<String> tried = values(column).limit(TRIED).toList();
        return 2 * tried.stream().filter(test).count() > tried.size();
    }

    private static boolean isNumber(String text) {
        return !DateText.looksLikeOne(text) && Numeral.scan(text).isPresent();
    }
}
