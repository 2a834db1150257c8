package dev.roime.domain.sales;

import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What the steps of one item's cleaning have to say. */
final class Findings {
    final List<Notice> notices = new ArrayList<>();
    final Map<Adjustment, Long> adjustments = new EnumMap<>(Adjustment.class);

    void note(Notice notice) {
        notices.add(notice);
    }

    void count(Adjustment adjustment, long rows) {
        if (rows > 0) {
            adjustments.merge(adjustment, rows, Long::sum);
        }
    }
}
