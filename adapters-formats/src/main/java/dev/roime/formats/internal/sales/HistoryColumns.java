package dev.roime.formats.internal.sales;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.formats.text.Spelling;
import java.util.List;
import java.util.Optional;

/** The headings of a cleaned history that depend on what it holds. */
public final class HistoryColumns {
    /** Those that every row of an item repeats. */
    public static final List<ItemField> ITEM_FIELDS = ProductColumns.FIELDS.stream()
            .filter(field -> field != ItemField.SKU && field != ItemField.UNIT_COST)
            .toList();

    private HistoryColumns() {}

    public static String of(ItemField field) {
        return field == ItemField.LOCATION ? SalesColumns.STORE : ProductColumns.nameOf(field);
    }

    public static Optional<String> time(Timeline timeline) {
        return switch (timeline) {
            case DATES -> Optional.of(SalesColumns.DATE);
            case DAYS -> Optional.of("day");
            case WEEKS -> Optional.of("week");
            case MONTHS -> Optional.of("month");
            case PERIODS -> Optional.of("period");
            case NONE -> Optional.empty();
        };
    }

    public static String stock(Optional<StockTiming> timing) {
        return timing.map(when -> when.key() + "_").orElse("") + SalesColumns.STOCK;
    }

    /** Its own name, unless a reader would take that for another column. "Promo" yields to our "promotion". */
    public static String control(String name) {
        boolean taken = ITEM_FIELDS.stream().anyMatch(field -> of(field).equals(name))
                || SalesColumns.VOCABULARY
                        .find(name)
                        .filter(term -> !term.name().equals(SalesColumns.PROMOTION)
                                || Spelling.letters(name).equals(SalesColumns.PROMOTION))
                        .isPresent();
        return taken ? SalesColumns.CONTROL_PREFIX + name : name;
    }

    /** The inverse of {@link #control}, for any heading. */
    static Optional<String> controlUnder(String heading) {
        return heading.startsWith(SalesColumns.CONTROL_PREFIX)
                ? Optional.of(heading.substring(SalesColumns.CONTROL_PREFIX.length()))
                : Optional.of(heading).filter(name -> control(name).equals(name));
    }
}
