package dev.roime.domain.catalog;

import dev.roime.domain.internal.Require;
import dev.roime.domain.item.Item;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An item with what ties it to the others of a catalogue. Immutable. */
public final class Listing {
    private final Item item;
    private final @Nullable Rivalry rivalry;
    private final boolean mustStock;
    private final long position;

    /** Where an item's lost sales go; see {@link #withRivals}. */
    public record Rivalry(String group, double currentPrice, double diversion) {}

    private Listing(Item item, @Nullable Rivalry rivalry, boolean mustStock, long position) {
        this.item = Objects.requireNonNull(item, "item");
        this.rivalry = rivalry;
        this.mustStock = mustStock;
        this.position = position;
    }

    /** An item that has no rivals, and that a budget may drop. */
    public static Listing of(Item item) {
        return new Listing(item, null, false, 0);
    }

    /**
     * This listing as one of a group whose items take each other's sales.
     *
     * @param group the same text for all rivals, such as their category and store
     * @param currentPrice today's price, at which the item's demand curve holds while the rivals keep theirs
     * @param diversion the share of the item's lost sales that go to the group's other items, from 0 to below 1
     */
    public Listing withRivals(String group, double currentPrice, double diversion) {
        Require.positive("current_price", currentPrice, "Give today's selling price.");
        Require.that(
                diversion >= 0 && diversion < 1,
                "diversion",
                diversion,
                "at least 0 and below 1",
                "Use 0.6 if the category keeps 60% of the item's lost sales.");
        return new Listing(item, new Rivalry(group, currentPrice, diversion), mustStock, position);
    }

    /** This listing as one that a budget may squeeze, but never drops. */
    public Listing withMustStock() {
        return new Listing(item, rivalry, true, position);
    }

    /** This listing at its place in a catalogue that comes in parts. A budget serves equal items in that order. */
    public Listing withPosition(long place) {
        return new Listing(item, rivalry, mustStock, place);
    }

    long position() {
        return position;
    }

    public Listing withItem(Item other) {
        return new Listing(other, rivalry, mustStock, position);
    }

    public Item item() {
        return item;
    }

    public boolean mustStock() {
        return mustStock;
    }

    public Optional<Rivalry> rivalry() {
        return Optional.ofNullable(rivalry);
    }
}
