package dev.roime.application.advice;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.ResultCode;
import dev.roime.domain.advice.PricingNotice;
import dev.roime.domain.catalog.CatalogNotice;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeCode;
import dev.roime.domain.notice.NoticeTally;
import dev.roime.domain.objective.OutcomeCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what advice has to say as a whole, each kind once. */
final class SummaryNotices {
    private static final Set<String> ON_THE_PLAN = Stream.<NoticeCode[]>of(
                    AdviceNotice.values(),
                    PricingNotice.values(),
                    CatalogNotice.values(),
                    OutcomeCode.values(),
                    ResultCode.values())
            .flatMap(Arrays::stream)
            .map(NoticeCode::key)
            .collect(Collectors.toUnmodifiableSet());

    private SummaryNotices() {}

    /** The notices on the files and the fit, then those of the rows that these have not said already. */
    static List<Notice> of(List<Notice> onTheFiles, List<AdvisedItem> rows) {
        Set<String> said = onTheFiles.stream().map(Notice::code).collect(Collectors.toSet());
        NoticeTally tally = new NoticeTally();
        for (AdvisedItem row : rows) {
            tally.add(
                    row.item().sku(),
                    row.result().outcome().notices().stream()
                            .filter(notice -> !said.contains(notice.code()))
                            .toList());
        }
        List<Notice> all = new ArrayList<>(onTheFiles);
        all.addAll(tally.summaries());
        withoutLeadTime(rows).ifPresent(all::add);
        all.add(Notice.about(AdviceNotice.NOT_AN_EXPERIMENT)
                .saying(
                        "A history is not an experiment: promotions and busy weeks can make prices seem to matter more than"
                                + " they do. Try the changes on part of the range first, and compare."));
        return all;
    }

    /** Those that a new plan leaves true. */
    static List<Notice> onTheFiles(List<Notice> notices) {
        return notices.stream()
                .filter(notice -> !ON_THE_PLAN.contains(notice.code()))
                .toList();
    }

    private static Optional<Notice> withoutLeadTime(List<AdvisedItem> rows) {
        long items = rows.stream()
                .filter(row -> row.result().outcome().evaluation().isPresent()
                        && !row.item().has(ItemField.LEAD_TIME))
                .count();
        return items == 0
                ? Optional.empty()
                : Optional.of(Notice.about(AdviceNotice.NO_LEAD_TIME, ItemField.LEAD_TIME.key())
                        .figure("items", (double) items)
                        .remedy(ItemField.LEAD_TIME.key(), "7days")
                        .saying(
                                "No lead time is known for {items:item|items}, so order_at supposes delivery at once. With"
                                        + " one, it would cover the sales until delivery and keep a safety stock."));
    }
}
