package dev.roime.domain.notice;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something that a user should know: a stable code, the fields concerned, the figures, and a sentence made from them.
 * It names no flag or URL. Where a setting would help it is in {@link #remedy}, for each adapter to word. Immutable.
 *
 * <pre>{@code
 * Notice notice = Notice.about(code, "price")
 *         .figure("change", 0.4)
 *         .remedy("max_price_change", "10%")
 *         .saying("The price moves by {change:percent}.");
 * }</pre>
 */
public final class Notice {
    private static final String PLAIN = "note";

    private final String code;
    private final List<String> fields;
    private final Map<String, Double> figures;
    private final Map<String, String> remedy;
    private final String message;

    private Notice(Builder builder, String message) {
        code = builder.code;
        fields = builder.fields;
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(builder.figures));
        remedy = Collections.unmodifiableMap(new LinkedHashMap<>(builder.remedy));
        this.message = message;
    }

    /** Starts a notice about these fields or options, named as columns are. */
    public static Builder about(NoticeCode code, String... fields) {
        return about(code.key(), List.of(fields));
    }

    /** The same for a code that was stored or sent, which may be one that this version does not know. */
    public static Builder about(String code, List<String> fields) {
        return new Builder(code, fields);
    }

    /** A sentence that has no code of its own, such as one that release 0.1.0 stored. Its code is {@code note}. */
    public static Notice plain(String sentence) {
        return about(PLAIN, List.of()).verbatim(sentence);
    }

    /** The notices' sentences, one after another. */
    public static String messageOf(List<Notice> notices) {
        return notices.stream()
                .map(Notice::message)
                .filter(message -> !message.isEmpty())
                .collect(Collectors.joining(" "));
    }

    public String code() {
        return code;
    }

    public boolean is(NoticeCode kind) {
        return code.equals(kind.key());
    }

    public List<String> fields() {
        return fields;
    }

    /** The numbers behind the sentence, by name. All are finite. */
    public Map<String, Double> figures() {
        return figures;
    }

    /** The options worth setting, each with a value to try, or with the empty string for a switch. */
    public Map<String, String> remedy() {
        return remedy;
    }

    /** Whole sentences. Their wording may change between releases. */
    public String message() {
        return message;
    }

    /** A builder with all of this notice but its sentence. */
    public Builder toBuilder() {
        Builder builder = new Builder(code, fields);
        figures.forEach(builder::figure);
        remedy.forEach(builder::remedy);
        return builder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notice that
                && code.equals(that.code)
                && fields.equals(that.fields)
                && figures.equals(that.figures)
                && remedy.equals(that.remedy)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, fields, figures, remedy, message);
    }

    @Override
    public String toString() {
        return code + ": " + message;
    }

    /** Collects a notice's parts. The sentence comes last, since it is made from them. */
    public static final class Builder {
        private final String code;
        private final List<String> fields;
        private final Map<String, Double> figures = new LinkedHashMap<>();
        private final Map<String, String> texts = new LinkedHashMap<>();
        private final Map<String, String> remedy = new LinkedHashMap<>();

        private Builder(String code, List<String> fields) {
            this.code = Objects.requireNonNull(code, "code");
            this.fields = List.copyOf(fields);
        }

        /** A number that is not finite shows in the sentence only, because JSON cannot hold it. */
        public Builder figure(String name, double value) {
            if (!Double.isFinite(value)) {
                return text(name, Double.toString(value));
            }
            figures.put(name, value);
            return this;
        }

        /** Text for the sentence, such as a SKU. Braces in it stay as they are. */
        public Builder text(String name, String value) {
            texts.put(name, value);
            return this;
        }

        /** Suggests an option, named as a column is, such as {@code stock_is} with {@code closing}. */
        public Builder remedy(String option, String value) {
            remedy.put(option, value);
            return this;
        }

        /**
         * The notice, with each {@code {name}} of the template replaced by that text, or by that figure rounded to
         * four digits. A figure may also be written as {@code {name:exact}}, {@code {name:percent}}, or as a count
         * with its noun: {@code {name:row|rows}}.
         */
        public Notice saying(String template) {
            return new Notice(this, Template.fill(template, figures, texts));
        }

        /** The notice, with a sentence that is already complete. */
        public Notice verbatim(String message) {
            return new Notice(this, Objects.requireNonNull(message, "message"));
        }
    }
}
