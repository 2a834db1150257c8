package dev.roime.application.plan;

import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts a plan's rows and sums the optimal ones, in input order so that the sums do not depend on timing. */
final class Tally {
    private final List<String> objectives;
    private final double[] expense;
    private final double[] profit;
    private final Map<Status, long[]> statuses = new EnumMap<>(Status.class);
    private final Set<Period> periods = EnumSet.noneOf(Period.class);
    private @Nullable Period period;
    private boolean periodUnnamed;
    private long items;

    /** The totals are in the given period, or else in that of the first item that counts. */
    Tally(List<String> objectives, Optional<Period> period) {
        this.objectives = objectives;
        this.period = period.orElse(null);
        expense = new double[objectives.size()];
        profit = new double[objectives.size()];
    }

    /** Prepares a batch on this thread, and gives the action that writes, counts and reports it. */
    Runnable delivery(List<PlannedItem> batch, ResultSink sink, Progress progress) {
        Runnable write = sink.prepare(batch);
        return () -> {
            write.run();
            batch.forEach(this::add);
            progress.finished(items);
        };
    }

    private void add(PlannedItem planned) {
        items++;
        for (int i = 0; i < objectives.size(); i++) {
            Outcome outcome = planned.results().get(i).outcome();
            statuses.computeIfAbsent(outcome.status(), status -> new long[1])[0]++;
            if (outcome.status() == Status.OPTIMAL && planned.entry() instanceof CatalogEntry.Valid valid) {
                Evaluation best = outcome.evaluation().orElseThrow();
                double weight = weight(valid.item());
                expense[i] += weight * best.expenseRate();
                profit[i] += weight * best.profitRate();
            }
        }
    }

    PlanSummary summary(OptionalDouble hurdle, OptionalDouble upperBound) {
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        statuses.forEach((status, count) -> counts.put(status, count[0]));
        if (periodUnnamed && period != null) {
            return withoutTotals(counts, "some items name their period and some do not. Give every item a period.");
        }
        if (!Double.isFinite(
                Arrays.stream(expense).sum() + Arrays.stream(profit).sum())) {
            return withoutTotals(counts, "they are too large to represent. Check the items' units.");
        }
        List<Totals> totals = IntStream.range(0, objectives.size())
                .mapToObj(i -> new Totals(objectives.get(i), expense[i], profit[i], hurdle, upperBound))
                .toList();
        List<String> notices = period != null && periods.stream().anyMatch(other -> other != period)
                ? List.of("Each row is in its item's own period. The totals are converted to one " + period.key() + ".")
                : List.of();
        return new PlanSummary(items, counts, totals, Optional.ofNullable(period), notices);
    }

    private PlanSummary withoutTotals(Map<Status, Long> counts, String reason) {
        return new PlanSummary(items, counts, List.of(), Optional.empty(), List.of("There are no totals: " + reason));
    }

    /** The number of the item's periods in one period of the totals. */
    private double weight(Item item) {
        if (item.period().isEmpty()) {
            periodUnnamed = true;
            return 1;
        }
        Period own = item.period().get();
        periods.add(own);
        period = period == null ? own : period;
        return period.in(own);
    }
}
