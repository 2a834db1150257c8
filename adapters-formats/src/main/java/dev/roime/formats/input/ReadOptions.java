package dev.roime.formats.input;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.text.Spelling;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user says about a file, where the file cannot say it itself. Immutable. */
public final class ReadOptions {
    private final @Nullable String sheet;
    private final @Nullable DecimalMark decimal;
    private final @Nullable DateOrder dateOrder;
    private final @Nullable Charset encoding;
    private final Map<String, String> columns;
    private final Map<ItemField, String> defaults;
    private final @Nullable Consumer<Notice> notices;

    private ReadOptions(Builder builder) {
        sheet = builder.sheet;
        decimal = builder.decimal;
        dateOrder = builder.dateOrder;
        encoding = builder.encoding;
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(builder.columns));
        defaults = Collections.unmodifiableMap(new EnumMap<>(builder.defaults));
        notices = builder.notices;
    }

    /** Leaves everything to the file's own evidence, and drops notices. */
    public static ReadOptions standard() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** These options as plain data, which drop notices. */
    public ReadOptions withoutNotices() {
        Builder copy = new Builder();
        copy.sheet = sheet;
        copy.decimal = decimal;
        copy.dateOrder = dateOrder;
        copy.encoding = encoding;
        copy.columns.putAll(columns);
        copy.defaults.putAll(defaults);
        return copy.build();
    }

    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    public Optional<DecimalMark> decimal() {
        return Optional.ofNullable(decimal);
    }

    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Our name for each of the file's headings that the user explained; the empty name means "ignore it". */
    public Map<String, String> columns() {
        return columns;
    }

    /** Values for missing columns and empty cells. They stay text, since a unit converts by each row's period. */
    public Map<ItemField, String> defaults() {
        return defaults;
    }

    /** Tells the user something that does not stop the reading. */
    public synchronized void notice(Notice notice) {
        if (notices != null) {
            notices.accept(notice);
        }
    }

    /** The same for a sentence that has no code. */
    public void notice(String sentence) {
        notice(Notice.plain(sentence));
    }

    /** Each method takes the user's own text, and throws {@link InvalidValueException} if it makes no sense. */
    public static final class Builder {
        private final Map<String, String> columns = new LinkedHashMap<>();
        private final Map<ItemField, String> defaults = new EnumMap<>(ItemField.class);
        private @Nullable String sheet;
        private @Nullable DecimalMark decimal;
        private @Nullable DateOrder dateOrder;
        private @Nullable Charset encoding;
        private @Nullable Consumer<Notice> notices;

        private Builder() {}

        /** A workbook's sheet, by its name or by its position from 1. */
        public Builder sheet(String nameOrPosition) {
            sheet = nameOrPosition;
            return this;
        }

        /** {@code THEIRS=ours} explains a heading, and {@code THEIRS=} ignores its column. */
        public Builder column(String mapping) {
            int equals = mapping.lastIndexOf('=');
            if (equals < 1) {
                throw refusal("column", mapping, "THEIRS=ours, such as \"Buy price=unit_cost\"");
            }
            columns.put(
                    mapping.substring(0, equals).strip(),
                    mapping.substring(equals + 1).strip());
            return this;
        }

        /** {@code point} or {@code comma}. */
        public Builder decimal(String mark) {
            decimal = choice("decimal", mark, DecimalMark.values(), "point or comma");
            return this;
        }

        /** {@code dmy} or {@code mdy}. */
        public Builder dateOrder(String order) {
            dateOrder = choice("date_order", order, DateOrder.values(), "dmy (day first) or mdy (month first)");
            return this;
        }

        /** The character set of a text file that has no byte-order mark, such as {@code windows-1250}. */
        public Builder encoding(String name) {
            try {
                encoding = Charset.forName(name.strip());
                return this;
            } catch (IllegalArgumentException e) {
                throw refusal("encoding", name, "a character set such as utf-8, windows-1250 or shift_jis");
            }
        }

        /** The text is checked when a catalogue is opened. */
        public Builder defaultValue(ItemField field, String text) {
            defaults.put(field, text);
            return this;
        }

        /** The consumer is called by one thread at a time, until the last row has been read. */
        public Builder details(Consumer<Notice> consumer) {
            notices = consumer;
            return this;
        }

        /** Like {@link #details}, and in its place, for the sentences alone. */
        public Builder notices(Consumer<String> consumer) {
            return details(notice -> consumer.accept(notice.message()));
        }

        public ReadOptions build() {
            return new ReadOptions(this);
        }

        private static <E extends Enum<E>> E choice(String name, String text, E[] choices, String rule) {
            return Arrays.stream(choices)
                    .filter(choice -> choice.name().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> refusal(name, text, rule));
        }

        private static InvalidValueException refusal(String name, String text, String rule) {
            return new InvalidValueException(name, "is " + Spelling.quote(text) + ", but must be " + rule + ".");
        }
    }
}
