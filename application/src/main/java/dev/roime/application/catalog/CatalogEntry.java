package dev.roime.application.catalog;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Item;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A row of a catalogue: an item that can be planned, or the reason why the row gives none. */
public sealed interface CatalogEntry {
    /** The row's fields, as far as they could be read. */
    ItemDescription description();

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
     * @param notices what its results repeat; they are neither stored nor sent with the row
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

    /** A row that does not. Its results have the status invalid, and the problem as their message. */
    record Invalid(ItemDescription description, String problem) implements CatalogEntry {}
}
