package dev.roime.application.plan;

import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is known once a plan's last row is out.
 *
 * @param items the number of rows read
 * @param statuses the number of result rows of each status that occurred
 * @param totals one for each objective, or none if the items' periods cannot be added
 * @param period the period of the totals, if the items name one
 * @param notices sentences on the plan as a whole
 */
public record PlanSummary(
        long items, Map<Status, Long> statuses, List<Totals> totals, Optional<Period> period, List<String> notices) {
    public PlanSummary {
        statuses = Map.copyOf(statuses);
        totals = List.copyOf(totals);
        notices = List.copyOf(notices);
    }

    public long count(Status status) {
        return statuses.getOrDefault(status, 0L);
    }
}
