package dev.roime.formats.internal.sales;

import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.table.HeaderRow;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.table.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What a file's headings mean: by the user's word, else by its layout, else by the usual names. Immutable. */
public final class ColumnMap {
    private final InputFile file;
    private final ReadOptions options;
    private final Vocabulary vocabulary;
    private final List<String> requested;
    private final HeaderRow header;
    private final Optional<Layout> layout;
    private final Map<String, String> meanings;

    private ColumnMap(
            InputFile file,
            ReadOptions options,
            Vocabulary vocabulary,
            List<String> requested,
            HeaderRow header,
            Optional<Layout> layout,
            Map<String, String> meanings) {
        this.file = file;
        this.options = options;
        this.vocabulary = vocabulary;
        this.requested = requested;
        this.header = header;
        this.layout = layout;
        this.meanings = meanings;
    }

    /** Finds the header of a sales file, whose reader will also ask for the {@code requested} headings. */
    public static ColumnMap ofSales(InputFile file, ReadOptions options, List<String> requested) {
        return of(file, options, SalesColumns.VOCABULARY, Layouts.SALES, requested);
    }

    /** The same for a product list. */
    public static ColumnMap ofProducts(InputFile file, ReadOptions options, List<String> requested) {
        return of(file, options, ProductColumns.VOCABULARY, Layouts.PRODUCTS, requested);
    }

    public HeaderRow header() {
        return header;
    }

    public Optional<Layout> layout() {
        return layout;
    }

    public String fileName() {
        return file.name();
    }

    ReadOptions options() {
        return options;
    }

    /** Whether the user or the layout has said what this heading of the file is, or that it is nothing. */
    boolean isExplained(String heading) {
        return meanings.containsKey(heading);
    }

    /** Whether the file has this heading, and could take it for that column of ours. */
    public boolean canExplain(String heading, String ours) {
        return header.has(heading) && (ours.isEmpty() || vocabulary.find(ours).isPresent());
    }

    /** This map with the user's words, which overrule the layout's on the same heading or the same column of ours. */
    public ColumnMap explained(Map<String, String> words) {
        Map<String, String> all = new LinkedHashMap<>(meanings);
        words.values()
                .forEach(ours ->
                        vocabulary.find(ours).ifPresent(term -> all.values().remove(term.name())));
        words.forEach((theirs, ours) -> all.put(header.find(theirs).orElse(theirs), ours));
        return new ColumnMap(file, options, vocabulary, requested, header, layout, all);
    }

    /** This map with one more meaning, unless the heading has been explained. */
    ColumnMap assuming(String heading, String ours) {
        return isExplained(heading) ? this : explained(Map.of(heading, ours));
    }

    /** The caller closes it. */
    public Table open(Consumer<Notice> notices) {
        ReadOptions.Builder reading = withoutColumns(options).details(notices);
        meanings.forEach((theirs, ours) -> reading.column(theirs + "=" + ours));
        return Table.open(file, reading.build(), vocabulary, requested);
    }

    /** The options that say how the file's text is read, without those for its sheet and its columns. */
    public static ReadOptions.Builder textOptions(ReadOptions options) {
        ReadOptions.Builder builder = ReadOptions.builder();
        options.decimal().ifPresent(mark -> builder.decimal(mark.name().toLowerCase(Locale.ROOT)));
        options.dateOrder().ifPresent(order -> builder.dateOrder(order.name()));
        options.encoding().ifPresent(charset -> builder.encoding(charset.name()));
        return builder;
    }

    private static ReadOptions.Builder withoutColumns(ReadOptions options) {
        ReadOptions.Builder builder = textOptions(options);
        options.sheet().ifPresent(builder::sheet);
        return builder;
    }

    private static ColumnMap of(
            InputFile file, ReadOptions options, Vocabulary vocabulary, List<Layout> layouts, List<String> requested) {
        List<String> known = new ArrayList<>(requested);
        known.addAll(options.columns().keySet());
        layouts.forEach(layout -> known.addAll(layout.headings()));
        HeaderRow header = HeaderRow.of(file, withoutColumns(options).build(), vocabulary, known);
        Optional<Layout> layout =
                layouts.stream().filter(each -> each.matches(header)).findFirst();
        Map<String, String> meanings = layout.map(each -> each.meanings(header)).orElse(Map.of());
        return new ColumnMap(file, options, vocabulary, List.copyOf(requested), header, layout, meanings);
    }
}
