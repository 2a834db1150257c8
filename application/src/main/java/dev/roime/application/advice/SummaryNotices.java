package dev.roime.application.advice;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.ResultCode;
import dev.roime.domain.advice.PricingNotice;
import dev.roime.domain.catalog.CatalogNotice;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeCode;
import dev.roime.domain.notice.NoticeTally;
import dev.roime.domain.objective.OutcomeCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

    private static final double NOTABLY_WORSE = 1.02;

    private final NoticeTally tally = new NoticeTally();
    private long itemsWithoutLeadTime;
    private boolean anyPlanned;

    SummaryNotices(List<AdvisedItem> rows) {
        for (AdvisedItem row : rows) {
            tally.add(
                    row.item().sku(),
                    row.result().outcome().notices().stream()
                            .filter(notice -> !row.fitNotices().contains(notice))
                            .map(SummaryNotices::withoutNeedlessRemedy)
                            .toList());
        }
        anyPlanned = rows.stream()
                .anyMatch(row -> row.figure(AdviceFigure.PRICE_GAIN).isPresent());
        itemsWithoutLeadTime = rows.stream()
                .filter(row -> row.result().outcome().evaluation().isPresent()
                        && !row.item().has(ItemField.LEAD_TIME))
                .count();
    }

    /** Adds the notices of later rows. */
    SummaryNotices merge(SummaryNotices later) {
        tally.addAll(later.tally);
        itemsWithoutLeadTime += later.itemsWithoutLeadTime;
        anyPlanned |= later.anyPlanned;
        return this;
    }

    /**
     * First what bears on acting, then the notices on the files and the fit. A kind is said once.
     *
     * @param withoutBudget the most profit, if a budget keeps the advice from it
     */
    List<Notice> with(Optional<Notice> accuracy, Optional<Totals> withoutBudget, List<Notice> onTheFiles) {
        List<Notice> all = new ArrayList<>();
        if (anyPlanned) {
            doubt(accuracy).ifPresent(all::add);
            withoutBudget.map(SummaryNotices::budgetBinds).ifPresent(all::add);
            all.add(Notice.about(AdviceNotice.NOT_AN_EXPERIMENT)
                    .saying("A history is not an experiment: promotions and busy weeks can make prices seem to matter"
                            + " more than they do. Try the changes on part of the range first, and compare."));
        } else {
            all.add(Notice.about(AdviceNotice.NOTHING_PLANNED)
                    .saying("There is no advice: no item is on sale with enough history and valid values."));
        }
        all.addAll(tally.summaries());
        withoutLeadTime(itemsWithoutLeadTime).ifPresent(all::add);
        // The fit's count of items that are "ok" would contradict the count of actions.
        onTheFiles.stream().filter(notice -> !notice.is(FitNotice.FIT_SUMMARY)).forEach(all::add);
        return all;
    }

    /** Advice has a cap on price changes already. */
    private static Notice withoutNeedlessRemedy(Notice notice) {
        if (!notice.remedy().containsKey(ItemField.MAX_PRICE_CHANGE.key())) {
            return notice;
        }
        Notice.Builder plain = Notice.about(notice.code(), notice.fields());
        notice.figures().forEach(plain::figure);
        return plain.verbatim(notice.message());
    }

    private static Optional<Notice> doubt(Optional<Notice> accuracy) {
        if (accuracy.isEmpty()) {
            return Optional.of(Notice.about(AdviceNotice.UNTESTED_FIT)
                    .saying("The fit could not be tested on the last periods, for want of dates or of history."));
        }
        return accuracy.filter(SummaryNotices::isWorseThanTheMean)
                .map(tested -> Notice.about(AdviceNotice.WEAK_FIT)
                        .saying("Take the gain as a guess: the fit predicted the last periods worse than each item's"
                                + " average did."));
    }

    private static Notice budgetBinds(Totals free) {
        return Notice.about(AdviceNotice.BUDGET_BINDS, "budget")
                .figure("profit_rate", free.profitRate())
                .figure("expense_rate", free.expenseRate())
                .saying("Today's prices are held to the budget too, so the gain is not over what you earn now."
                        + " Without a budget, the most profit is {profit_rate} for an expense of {expense_rate}.");
    }

    private static boolean isWorseThanTheMean(Notice accuracy) {
        Map<String, Double> scores = accuracy.figures();
        return scores.getOrDefault("error", 0.0) > NOTABLY_WORSE * scores.getOrDefault("mean_error", 0.0);
    }

    /** Those that a new plan leaves true. */
    static List<Notice> onTheFiles(List<Notice> notices) {
        return notices.stream()
                .filter(notice -> !ON_THE_PLAN.contains(notice.code()))
                .toList();
    }

    private static Optional<Notice> withoutLeadTime(long items) {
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
