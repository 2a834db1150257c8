package dev.roime.application.fit;

import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.fit.FitSettings;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.Omission;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeTally;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What there is to say about a fit as a whole, with each kind of the items' notices once. */
final class FitSummary {
    /** Pooling is suggested once one item in this many gets no price advice on its own. */
    private static final int NOTABLE_SHARE = 10;

    private final Map<FitStatus, Integer> statuses = new EnumMap<>(FitStatus.class);
    private final Map<Omission, Integer> omitted = new EnumMap<>(Omission.class);
    private final NoticeTally findings = new NoticeTally();
    private boolean hasStock;
    private boolean undated;

    FitSummary(List<ItemFit> fits) {
        for (ItemFit each : fits) {
            statuses.merge(each.fit().status(), 1, Integer::sum);
            each.fit().omitted().forEach((reason, count) -> omitted.merge(reason, count, Integer::sum));
            findings.add(
                    each.history().sku(),
                    each.fit().notices().stream()
                            .filter(notice -> isFinding(notice, each))
                            .toList());
            hasStock |= each.history().highestStock().isPresent();
            undated |= each.history().series().timeline() == Timeline.NONE;
        }
    }

    /** Adds the summary of later items. */
    FitSummary merge(FitSummary later) {
        later.statuses.forEach((status, count) -> statuses.merge(status, count, Integer::sum));
        later.omitted.forEach((reason, count) -> omitted.merge(reason, count, FitSummary::sumOrMost));
        findings.addAll(later.findings);
        hasStock |= later.hasStock;
        undated |= later.undated;
        return this;
    }

    List<Notice> notices(List<Notice> ofMethod, boolean separate, FitSettings settings) {
        int items = statuses.values().stream().mapToInt(Integer::intValue).sum();
        List<Notice> notices = new ArrayList<>(List.of(tally(statuses, items)));
        notices.addAll(ofMethod);
        if (!omitted.isEmpty()) {
            notices.add(Notice.about(FitNotice.ROWS_LEFT_OUT).verbatim(Omission.describe(omitted)));
        }
        if (undated) {
            notices.add(
                    Notice.about(FitNotice.NO_DATES, "date")
                            .saying(
                                    "The history has no dates, so each row was taken for one period, and the last for the latest."));
        }
        if (separate && hasStock && settings.stockTiming().isEmpty()) {
            notices.add(Notice.about(FitNotice.STOCK_TIMING_ASSUMED, "stock")
                    .remedy("stock_is", "closing")
                    .saying("Stock was taken for the opening stock of each period, which it may not be."));
        }
        notices.addAll(findings.summaries());
        int unadvised = statuses.getOrDefault(FitStatus.PRICE_HELD, 0) + statuses.getOrDefault(FitStatus.NO_FIT, 0);
        if (separate
                && (NOTABLE_SHARE * unadvised >= items || notices.stream().anyMatch(FitSummary::isCuredByPooling))) {
            notices.add(
                    Notice.about(FitNotice.POOLING_WOULD_HELP, "method")
                            .remedy("method", "pooled")
                            .saying(
                                    "A pooled fit lets items with thin histories borrow from the others, and tells seasons from the effects of price and stock."));
        }
        return notices;
    }

    private static int sumOrMost(int one, int other) {
        return (int) Math.min(Integer.MAX_VALUE, (long) one + other);
    }

    /** The cleaning's notices and the rows left out are counted elsewhere, and a β of 0 is the usual case. */
    private static boolean isFinding(Notice notice, ItemFit fit) {
        return !notice.is(FitNotice.ROWS_LEFT_OUT)
                && !notice.is(FitNotice.STOCK_ELASTICITY_ZERO)
                && !fit.history().notices().contains(notice);
    }

    private static boolean isCuredByPooling(Notice notice) {
        return notice.is(FitNotice.IMPLAUSIBLE_ELASTICITY) || notice.is(FitNotice.STOCK_ASSOCIATION);
    }

    private static Notice tally(Map<FitStatus, Integer> statuses, int items) {
        Notice.Builder tally = Notice.about(FitNotice.FIT_SUMMARY, "fit_status").figure("items", items);
        statuses.forEach((status, count) -> tally.figure(status.key(), count));
        return tally.verbatim(statuses.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().key())
                .collect(Collectors.joining(", ", items + (items == 1 ? " item: " : " items: "), ".")));
    }
}
