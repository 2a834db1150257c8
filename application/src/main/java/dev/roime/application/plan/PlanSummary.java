package dev.roime.application.plan;

import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is known once a plan's last row is out.
 *
 * @param items the number of rows read
 * @param statuses the number of result rows of each status that occurred
 * @param totals one for each objective, or none if the items' periods cannot be added
 * @param period the period of the totals, if the items name one
 * @param notices sentences on the plan as a whole
 * @param details the same as data, one for each sentence
 */
public record PlanSummary(
        long items,
        Map<Status, Long> statuses,
        List<Totals> totals,
        Optional<Period> period,
        List<String> notices,
        List<Notice> details) {
    public PlanSummary {
        statuses = Map.copyOf(statuses);
        totals = List.copyOf(totals);
        notices = List.copyOf(notices);
        details = List.copyOf(details);
        if (!notices.equals(messages(details))) {
            throw new IllegalArgumentException("A summary's notices must be the messages of its details.");
        }
    }

    /** A summary whose sentences have no codes. */
    public PlanSummary(
            long items,
            Map<Status, Long> statuses,
            List<Totals> totals,
            Optional<Period> period,
            List<String> notices) {
        this(
                items,
                statuses,
                totals,
                period,
                notices,
                notices.stream().map(Notice::plain).toList());
    }

    public static PlanSummary of(
            long items,
            Map<Status, Long> statuses,
            List<Totals> totals,
            Optional<Period> period,
            List<Notice> details) {
        return new PlanSummary(items, statuses, totals, period, messages(details), details);
    }

    /** This summary with other notices before its own, such as those of the catalogue's reader. */
    public PlanSummary after(List<Notice> earlier) {
        return of(
                items,
                statuses,
                totals,
                period,
                Stream.concat(earlier.stream(), details.stream()).toList());
    }

    public long count(Status status) {
        return statuses.getOrDefault(status, 0L);
    }

    private static List<String> messages(List<Notice> details) {
        return details.stream().map(Notice::message).toList();
    }
}
