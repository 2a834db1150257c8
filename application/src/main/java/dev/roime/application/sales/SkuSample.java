package dev.roime.application.sales;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How many different SKUs there are of some kind, and the first few. Samples of different SKUs merge. */
record SkuSample(long count, List<String> first) {
    private static final int NAMED = 10;

    static SkuSample of(Stream<String> skus) {
        List<String> distinct = skus.distinct().toList();
        return new SkuSample(distinct.size(), distinct.stream().limit(NAMED).toList());
    }

    SkuSample plus(SkuSample later) {
        return new SkuSample(
                count + later.count,
                Stream.concat(first.stream(), later.first.stream()).limit(NAMED).toList());
    }

    /** A notice whose sentence has {@code {items}} and {@code {skus}}, unless there are none. */
    Optional<Notice> notice(SalesNotice code, String sentence) {
        return count == 0
                ? Optional.empty()
                : Optional.of(Notice.about(code, "sku")
                        .figure("items", (double) count)
                        .text("skus", listed())
                        .saying(sentence));
    }

    String listed() {
        return first.stream().map(sku -> '"' + sku + '"').collect(Collectors.joining(", "))
                + (count > NAMED ? " and " + (count - NAMED) + " more" : "");
    }
}
