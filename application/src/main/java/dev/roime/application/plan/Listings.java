package dev.roime.application.plan;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.catalog.Listing;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads from an item's fields what ties it to the others. */
public final class Listings {
    private Listings() {}

    /** Rivals are the items of one category in one location. Items without a category count as one. */
    public static Listing of(CatalogEntry.Valid entry) {
        ItemDescription fields = entry.description();
        Listing listing = withoutRivals(entry);
        OptionalDouble currentPrice = fields.number(ItemField.CURRENT_PRICE);
        return currentPrice.isEmpty()
                ? listing
                : listing.withRivals(
                        group(fields),
                        currentPrice.getAsDouble(),
                        fields.number(ItemField.DIVERSION).orElse(0));
    }

    public static Listing withoutRivals(CatalogEntry.Valid entry) {
        Listing listing = Listing.of(entry.item());
        return entry.description()
                        .text(ItemField.MUST_STOCK)
                        .filter("yes"::equalsIgnoreCase)
                        .isPresent()
                ? listing.withMustStock()
                : listing;
    }

    static boolean mayHaveRivals(Set<ItemField> fields) {
        return fields.contains(ItemField.DIVERSION);
    }

    /** What rivals have in common. The length keeps one pair of texts from reading as another. */
    public static String group(ItemDescription fields) {
        String category = fields.text(ItemField.CATEGORY).orElse("");
        return category.length() + ":" + category
                + fields.text(ItemField.LOCATION).orElse("");
    }
}
