package dev.roime.domain.notice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the notices of many items by code and fields, so that each kind is said once, with its first case. Not thread-safe. */
public final class NoticeTally {
    private final Map<Key, Kind> kinds = new LinkedHashMap<>();

    private record Key(String code, List<String> fields) {
        static boolean alike(Notice one, Notice other) {
            return one.code().equals(other.code()) && one.fields().equals(other.fields());
        }

        static Key of(Notice notice) {
            return new Key(notice.code(), notice.fields());
        }
    }

    private record Kind(String firstSku, Notice first, long items) {
        Kind and(Kind later) {
            return new Kind(firstSku, first, items + later.items);
        }

        Notice summary() {
            Notice.Builder summary = first.toBuilder()
                    .figure("items", (double) items)
                    .text("sku", firstSku)
                    .text("first", first.message());
            if (items == 1) {
                return summary.saying(firstSku.isEmpty() ? "{first}" : "\"{sku}\": {first}");
            }
            return summary.saying(
                    firstSku.isEmpty()
                            ? "{items:item|items}, such as the first: {first}"
                            : "{items:item|items}, such as \"{sku}\": {first}");
        }
    }

    /** Adds one item's notices. A kind that it has twice counts once. */
    public void add(String sku, List<Notice> notices) {
        for (int i = 0; i < notices.size(); i++) {
            Notice notice = notices.get(i);
            int first = 0;
            while (!Key.alike(notices.get(first), notice)) {
                first++;
            }
            if (first == i) {
                kinds.merge(Key.of(notice), new Kind(sku, notice, 1), Kind::and);
            }
        }
    }

    /** Adds a tally of the items that follow those counted so far. */
    public void addAll(NoticeTally later) {
        later.kinds.forEach((key, kind) -> kinds.merge(key, kind, Kind::and));
    }

    /** One notice for each kind, in the order first seen, with the figure {@code items} added. */
    public List<Notice> summaries() {
        return kinds.values().stream().map(Kind::summary).toList();
    }
}
