package dev.roime.formats.internal.sales;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.table.HeaderRow;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.table.Term;
import dev.roime.formats.internal.table.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What a file's headings mean: by the user's word, else by its layout, else by the usual names. Immutable. */
public final class ColumnMap {
    /** What a file is read as. */
    public enum Role {
        SALES("sales:", SalesColumns.VOCABULARY, Layouts.SALES),
        PRODUCTS("products:", ProductColumns.VOCABULARY, Layouts.PRODUCTS);

        /** Before a heading, it confines the user's word to this file. */
        private final String prefix;

        @SuppressWarnings("ImmutableEnumChecker") // Not changed once it is built.
        private final Vocabulary vocabulary;

        @SuppressWarnings("ImmutableEnumChecker") // Likewise.
        private final List<Layout> layouts;

        Role(String prefix, Vocabulary vocabulary, List<Layout> layouts) {
            this.prefix = prefix;
            this.vocabulary = vocabulary;
            this.layouts = layouts;
        }

        private String withoutPrefix(String heading) {
            return heading.startsWith(prefix) ? heading.substring(prefix.length()) : heading;
        }
    }

    private record Source(
            InputFile file,
            Role role,
            ReadOptions options,
            Optional<String> sheet,
            List<String> requested,
            HeaderRow header,
            Optional<Layout> layout) {}

    private final Source source;
    private final Map<String, String> meanings;

    private ColumnMap(Source source, Map<String, String> meanings) {
        this.source = source;
        this.meanings = meanings;
    }

    /**
     * Finds the header and the layout. The user's words apply only after {@link #asTold}.
     *
     * @param requested headings that the file's reader will also ask for
     */
    public static ColumnMap of(
            InputFile file, Role role, ReadOptions options, Optional<String> sheet, List<String> requested) {
        List<String> known = new ArrayList<>(requested);
        options.columns().keySet().forEach(heading -> known.add(role.withoutPrefix(heading)));
        role.layouts.forEach(layout -> known.addAll(layout.headings()));
        HeaderRow header = HeaderRow.of(file, reading(options, sheet).build(), role.vocabulary, known);
        Optional<Layout> layout =
                role.layouts.stream().filter(each -> each.matches(header)).findFirst();
        return new ColumnMap(
                new Source(file, role, options, sheet, List.copyOf(requested), header, layout),
                layout.map(each -> each.meanings(header)).orElse(Map.of()));
    }

    /** The same for a table that may have no known heading at all. */
    public static ColumnMap ofAnyTable(InputFile file, Role role, ReadOptions options) {
        ReadOptions plain = reading(options, options.sheet()).build();
        List<String> unknown = List.of();
        try {
            of(file, role, plain, options.sheet(), List.of());
        } catch (RoimeException refusal) {
            unknown = HeaderRow.guess(file, plain, role.vocabulary);
            if (unknown.size() < 2) {
                throw refusal;
            }
        }
        return of(file, role, options, options.sheet(), unknown);
    }

    /** A map's decisions as plain data, for other files with the same header. */
    public record Settled(Role role, List<String> requested, Map<String, String> meanings) {
        public ColumnMap of(InputFile file, ReadOptions options) {
            return new ColumnMap(ColumnMap.of(file, role, options, Optional.empty(), requested).source, meanings);
        }
    }

    public Settled settled() {
        return new Settled(source.role, source.requested, new LinkedHashMap<>(meanings));
    }

    public HeaderRow header() {
        return source.header;
    }

    public Optional<Layout> layout() {
        return source.layout;
    }

    public String fileName() {
        return source.file.name();
    }

    /** Our columns that a user may name for a heading. */
    public List<Term> choices() {
        List<String> own = source.role == Role.SALES ? SalesColumns.OF_ROIME : ProductColumns.OF_LAYOUTS;
        return source.role.vocabulary.terms().stream()
                .filter(term -> !own.contains(term.name()))
                .toList();
    }

    ReadOptions options() {
        return source.options;
    }

    /** Whether the user or the layout has said what this heading of the file is, or that it is nothing. */
    public boolean isExplained(String heading) {
        return meanings.containsKey(heading);
    }

    /** This map with the user's words, but for those that are for the other file. One that fits neither is refused on opening. */
    public ColumnMap asTold(Optional<ColumnMap> other) {
        Map<String, String> words = new LinkedHashMap<>();
        source.options.columns().forEach((theirs, ours) -> {
            boolean confined = Arrays.stream(Role.values()).anyMatch(role -> theirs.startsWith(role.prefix));
            boolean applies = confined
                    ? theirs.startsWith(source.role.prefix)
                    : canExplain(theirs, ours)
                            || other.filter(map -> map.canExplain(theirs, ours)).isEmpty();
            if (applies) {
                words.put(source.role.withoutPrefix(theirs), ours);
            }
        });
        return explained(words);
    }

    /** This map with words that overrule the earlier ones on the same heading or the same column of ours. */
    public ColumnMap explained(Map<String, String> words) {
        Map<String, String> all = new LinkedHashMap<>(meanings);
        for (String ours : words.values()) {
            source.role
                    .vocabulary
                    .find(ours)
                    .ifPresent(term -> all.replaceAll((heading, was) -> was.equals(term.name()) ? "" : was));
        }
        words.forEach((theirs, ours) -> all.put(header().find(theirs).orElse(theirs), ours));
        return new ColumnMap(source, all);
    }

    /** This map with one more meaning, unless the heading has been explained. */
    ColumnMap assuming(String heading, String ours) {
        return isExplained(heading) || (!ours.isEmpty() && meanings.containsValue(ours))
                ? this
                : explained(Map.of(heading, ours));
    }

    /** The caller closes it. */
    public Table open(Consumer<Notice> notices) {
        ReadOptions.Builder reading = reading(source.options, source.sheet).details(notices);
        meanings.forEach((theirs, ours) -> reading.column(theirs + "=" + ours));
        return Table.open(source.file, reading.build(), source.role.vocabulary, source.requested);
    }

    private boolean canExplain(String heading, String ours) {
        return header().has(heading)
                && (ours.isEmpty() || source.role.vocabulary.find(ours).isPresent());
    }

    /** The options without those for columns. */
    private static ReadOptions.Builder reading(ReadOptions options, Optional<String> sheet) {
        ReadOptions.Builder builder = ReadOptions.builder();
        options.decimal().ifPresent(mark -> builder.decimal(mark.name()));
        options.dateOrder().ifPresent(order -> builder.dateOrder(order.name()));
        options.encoding().ifPresent(charset -> builder.encoding(charset.name()));
        sheet.ifPresent(builder::sheet);
        return builder;
    }
}
