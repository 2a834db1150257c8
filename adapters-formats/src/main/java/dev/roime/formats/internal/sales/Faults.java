package dev.roime.formats.internal.sales;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Counts the rows or cells that could not be read, and names the first few. */
final class Faults {
    private static final int NAMED = 5;

    private final List<String> first = new ArrayList<>();
    private long count;

    void add(String place, String complaint) {
        if (++count <= NAMED) {
            first.add(place + ": " + complaint);
        }
    }

    void addAll(Faults later) {
        later.first.stream().limit(NAMED - first.size()).forEach(first::add);
        count += later.count;
    }

    long count() {
        return count;
    }

    Optional<String> first() {
        return first.stream().findFirst();
    }

    /** @param total a sentence with {@code {rows}} */
    void report(Consumer<Notice> notices, String total) {
        first.forEach(
                fault -> notices.accept(Notice.about(SalesNotice.UNREADABLE_ROW).verbatim(fault)));
        if (count > 0) {
            notices.accept(Notice.about(SalesNotice.UNREADABLE_ROW)
                    .figure("rows", (double) count)
                    .saying(total));
        }
    }
}
