package dev.roime.application.catalog;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Item;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An item as a planner described it: some fields with values, not yet checked against the model. This is what gets
 * stored, compared and sent to a server. Numbers are finite and already in the item's period. Immutable.
 */
public final class ItemDescription {
    private static final ItemField[] FIELDS = ItemField.values();
    private static final long TEXT_FIELDS = textFields();
    private static final ItemDescription EMPTY = builder().build();

    // A bit per field, and values for the set bits only: a catalogue holds many items with few fields each.
    private final long present;
    private final double[] numbers;
    private final String[] texts;

    private ItemDescription(long present, double[] numbers, String[] texts) {
        this.present = present;
        this.numbers = numbers;
        this.texts = texts;
    }

    public static ItemDescription empty() {
        return EMPTY;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder().setAll(this, present);
    }

    public boolean has(ItemField field) {
        return (present & bit(field)) != 0;
    }

    /** The fields that have a value, in the table's order. */
    public Set<ItemField> fields() {
        Set<ItemField> fields = EnumSet.allOf(ItemField.class);
        fields.removeIf(field -> !has(field));
        return fields;
    }

    /** Empty if the field is unset or holds text. */
    public OptionalDouble number(ItemField field) {
        long numeric = present & ~TEXT_FIELDS;
        return (numeric & bit(field)) == 0 ? OptionalDouble.empty() : OptionalDouble.of(numbers[slot(numeric, field)]);
    }

    /** Empty if the field is unset or holds a number. */
    public Optional<String> text(ItemField field) {
        long textual = present & TEXT_FIELDS;
        return (textual & bit(field)) == 0 ? Optional.empty() : Optional.of(texts[slot(textual, field)]);
    }

    /** The SKU, or the empty string. */
    public String sku() {
        return has(ItemField.SKU) ? texts[slot(present & TEXT_FIELDS, ItemField.SKU)] : "";
    }

    /** Fills unset fields from {@code defaults}, except where this item has the field's alternative. */
    public ItemDescription withDefaults(ItemDescription defaults) {
        long missing = defaults.present & ~present;
        for (long rest = missing; rest != 0; rest &= rest - 1) {
            if (first(rest).alternative().filter(this::has).isPresent()) {
                missing &= ~Long.lowestOneBit(rest);
            }
        }
        return missing == 0 ? this : toBuilder().setAll(defaults, missing).build();
    }

    /** The item. Throws {@link InvalidValueException} if a value is missing, out of range or at odds with another. */
    public Item toItem() {
        return new ItemAssembler(this).assemble();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ItemDescription that
                && present == that.present
                && Arrays.equals(numbers, that.numbers)
                && Arrays.equals(texts, that.texts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(present, Arrays.hashCode(numbers), Arrays.hashCode(texts));
    }

    @Override
    public String toString() {
        return fields().stream()
                .map(field -> field.key() + "="
                        + text(field)
                                .orElseGet(() -> String.valueOf(number(field).orElseThrow())))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** The number of a field that {@link #has} one, without an object on the way. */
    double presentNumber(ItemField field) {
        if ((present & ~TEXT_FIELDS & bit(field)) == 0) {
            throw new NoSuchElementException(field.key());
        }
        return numbers[slot(present & ~TEXT_FIELDS, field)];
    }

    private static long textFields() {
        if (FIELDS.length > Long.SIZE) {
            throw new IllegalStateException("ItemDescription has one bit per field, and they no longer fit in a long.");
        }
        long mask = 0;
        for (ItemField field : FIELDS) {
            mask |= field.kind() == ItemField.Kind.TEXT ? bit(field) : 0;
        }
        return mask;
    }

    @SuppressWarnings("EnumOrdinal") // As in EnumSet: the position never leaves this class.
    private static int position(ItemField field) {
        return field.ordinal();
    }

    private static long bit(ItemField field) {
        return 1L << position(field);
    }

    private static int slot(long mask, ItemField field) {
        return Long.bitCount(mask & (bit(field) - 1));
    }

    private static ItemField first(long mask) {
        return FIELDS[Long.numberOfTrailingZeros(mask)];
    }

    /** Can be cleared and used again, which saves a reader an allocation per row. */
    public static final class Builder {
        private final double[] numbers = new double[FIELDS.length];
        private final String[] texts = new String[FIELDS.length];
        private long present;

        private Builder() {}

        /** Sets a number. Throws {@link InvalidValueException} if it is NaN or infinite. */
        public Builder set(ItemField field, double value) {
            if (field.kind() == ItemField.Kind.TEXT) {
                throw new IllegalArgumentException(field.key() + " holds text, not a number.");
            }
            if (!Double.isFinite(value)) {
                throw InvalidValueException.of(
                        field.key(), value, "a finite number", "Leave it empty if it is unknown.");
            }
            // Adding zero turns -0.0 into 0.0, which every store can keep.
            numbers[position(field)] = value + 0.0;
            present |= bit(field);
            return this;
        }

        /** The empty string unsets the field. */
        public Builder set(ItemField field, String value) {
            if (field.kind() != ItemField.Kind.TEXT) {
                throw new IllegalArgumentException(field.key() + " holds a number, not text.");
            }
            texts[position(field)] = value;
            present = value.isEmpty() ? present & ~bit(field) : present | bit(field);
            return this;
        }

        public Builder unset(ItemField field) {
            present &= ~bit(field);
            return this;
        }

        public Builder clear() {
            present = 0;
            return this;
        }

        public ItemDescription build() {
            double[] setNumbers = new double[Long.bitCount(present & ~TEXT_FIELDS)];
            String[] setTexts = new String[Long.bitCount(present & TEXT_FIELDS)];
            int number = 0;
            int text = 0;
            for (long rest = present; rest != 0; rest &= rest - 1) {
                int position = Long.numberOfTrailingZeros(rest);
                if ((Long.lowestOneBit(rest) & TEXT_FIELDS) == 0) {
                    setNumbers[number++] = numbers[position];
                } else {
                    setTexts[text++] = texts[position];
                }
            }
            return new ItemDescription(present, setNumbers, setTexts);
        }

        private Builder setAll(ItemDescription source, long mask) {
            for (long rest = mask; rest != 0; rest &= rest - 1) {
                ItemField field = first(rest);
                source.number(field).ifPresent(value -> set(field, value));
                source.text(field).ifPresent(value -> set(field, value));
            }
            return this;
        }
    }
}
