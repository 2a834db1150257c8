package dev.roime.formats.output;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.domain.notice.Notice;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An answer, ready for any format. CSV carries the table alone; JSON puts it under {@code results}, with the extras as
 * further keys; a workbook gives the extras sheets of their own.
 *
 * @param extras in order. A value is a string, a number, a boolean, an {@code Optional} or {@code OptionalDouble} (null
 *     in JSON if empty), an {@link ItemDescription}, a {@code Notice}, a {@link Table}, or a list or a map with string keys of these.
 */
public record Report(Table<?> table, Map<String, Object> extras) {
    public Report {
        extras = Collections.unmodifiableMap(new LinkedHashMap<>(extras));
    }

    public static <R> Report of(List<Column<R>> columns, List<R> rows) {
        return new Report(new Table<>(columns, rows), Map.of());
    }

    /** This report with notices, such as a file reader's, before those in its {@code details} and {@code notices}. */
    public Report withEarlier(List<Notice> notices) {
        Map<String, Object> more = new LinkedHashMap<>(extras);
        more.computeIfPresent("details", (key, own) -> joined(notices, own));
        more.computeIfPresent(
                "notices",
                (key, own) -> joined(notices.stream().map(Notice::message).toList(), own));
        return new Report(table, more);
    }

    private static List<Object> joined(List<?> first, Object then) {
        return Stream.<Object>concat(first.stream(), ((List<?>) then).stream()).toList();
    }

    /** The extras without the layout of a workbook. */
    public Map<String, Object> facts() {
        Map<String, Object> facts = new LinkedHashMap<>(extras);
        facts.remove(Sheets.KEY);
        return facts;
    }

    /** This report with one more extra. */
    public Report with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(extras);
        more.put(key, value);
        return new Report(table, more);
    }
}
