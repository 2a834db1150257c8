package dev.roime.application.catalog;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Item;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A row of a catalogue: an item that can be planned, or the reason why the row gives none. */
public sealed interface CatalogEntry {
    /** The row's fields, as far as they could be read. */
    ItemDescription description();

    /** What the row's results should say. */
    default List<Notice> notices() {
        return List.of();
    }

    /** The entry for a description, valid or not. */
    static CatalogEntry of(ItemDescription description) {
        return of(description, problem -> problem);
    }

    /** The same, where {@code locate} adds the row's place to a problem, as in "Line 3: unit_cost is missing." */
    static CatalogEntry of(ItemDescription description, UnaryOperator<String> locate) {
        try {
            return new Valid(description, description.toItem());
        } catch (InvalidValueException e) {
            return new Invalid(description, locate.apply(String.valueOf(e.getMessage())));
        }
    }

    /**
     * A row that describes an item.
     *
     * @param notices what its results repeat; they are not stored with the row
     */
    record Valid(ItemDescription description, Item item, List<Notice> notices) implements CatalogEntry {

        public Valid {
            notices = List.copyOf(notices);
        }

        public Valid(ItemDescription description, Item item) {
            this(description, item, List.of());
        }

        /** This row with one more notice. */
        public Valid noting(Notice notice) {
            return new Valid(
                    description,
                    item,
                    Stream.concat(notices.stream(), Stream.of(notice)).toList());
        }
    }

    /**
     * A row that does not. Its results have the problem as their message, and the status invalid, unless the item is
     * discontinued.
     *
     * @param notices what its results add
     */
    record Invalid(ItemDescription description, String problem, List<Notice> notices) implements CatalogEntry {
        public Invalid {
            notices = List.copyOf(notices);
        }

        public Invalid(ItemDescription description, String problem) {
            this(description, problem, List.of());
        }

        /** Such an item is no fault of the catalogue. It is excluded from the plan. */
        public boolean isDiscontinued() {
            return notices.stream().anyMatch(notice -> notice.is(SalesNotice.DISCONTINUED));
        }
    }
}
