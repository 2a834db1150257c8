package dev.roime.application.plan;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.domain.catalog.CatalogOutcome;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts a plan's rows and sums the optimal ones. The tallies of a plan's parts merge. Not thread-safe. */
public final class PlanTally {
    private final List<String> objectives;
    private final Map<Status, long[]> statuses = new EnumMap<>(Status.class);

    /** By the items' period, in the order first seen. */
    private final Map<Optional<Period>, Sums> sums = new LinkedHashMap<>();

    private long items;

    private PlanTally(List<String> objectives) {
        this.objectives = List.copyOf(objectives);
    }

    /** An empty tally for items whose results have these objectives, in this order. */
    public static PlanTally of(List<String> objectives) {
        return new PlanTally(objectives);
    }

    public void add(PlannedItem planned) {
        items++;
        for (int i = 0; i < objectives.size(); i++) {
            Outcome outcome = planned.results().get(i).outcome();
            count(outcome.status(), 1);
            if (outcome.status() == Status.OPTIMAL && planned.entry() instanceof CatalogEntry.Valid valid) {
                sumsFor(valid.item().period()).add(i, outcome.evaluation().orElseThrow());
            }
        }
    }

    /** Adds the tally of the items that follow those counted so far. */
    public void addAll(PlanTally later) {
        items += later.items;
        later.statuses.forEach((status, count) -> count(status, count[0]));
        later.sums.forEach((period, part) -> sumsFor(period).addAll(part, 1));
    }

    public long items() {
        return items;
    }

    /** The totals are in the period of the first item that counts. */
    public PlanSummary summary() {
        return summary(Collections.nCopies(objectives.size(), CatalogOutcome.of(List.of())));
    }

    /** The same, with the period and the bounds that each objective found for the whole. */
    PlanSummary summary(List<CatalogOutcome> answers) {
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        statuses.forEach((status, count) -> counts.put(status, count[0]));
        Optional<Period> period = Stream.concat(answers.stream().map(CatalogOutcome::period), sums.keySet().stream())
                .flatMap(Optional::stream)
                .findFirst();
        if (period.isPresent() && sums.containsKey(Optional.<Period>empty())) {
            return withoutTotals(counts, "some items name their period and some do not. Give every item a period.");
        }
        Sums whole = new Sums(objectives.size());
        sums.forEach((own, part) ->
                whole.addAll(part, own.isEmpty() ? 1 : period.orElseThrow().in(own.get())));
        if (!whole.isFinite()) {
            return withoutTotals(counts, "they are too large to represent. Check the items' units.");
        }
        List<Totals> totals = IntStream.range(0, objectives.size())
                .mapToObj(i -> new Totals(
                        objectives.get(i),
                        whole.expense[i],
                        whole.profit[i],
                        answers.get(i).hurdle(),
                        answers.get(i).upperBound()))
                .toList();
        List<String> notices = sums.keySet().stream().anyMatch(own -> !own.equals(period))
                ? List.of("Each row is in its item's own period. The totals are converted to one "
                        + period.orElseThrow().key() + ".")
                : List.of();
        return new PlanSummary(items, counts, totals, period, notices);
    }

    private PlanSummary withoutTotals(Map<Status, Long> counts, String reason) {
        return new PlanSummary(items, counts, List.of(), Optional.empty(), List.of("There are no totals: " + reason));
    }

    private void count(Status status, long rows) {
        statuses.computeIfAbsent(status, first -> new long[1])[0] += rows;
    }

    private Sums sumsFor(Optional<Period> period) {
        return sums.computeIfAbsent(period, first -> new Sums(objectives.size()));
    }

    /** The money of one period, for each objective. */
    private static final class Sums {
        final double[] expense;
        final double[] profit;

        Sums(int objectives) {
            expense = new double[objectives];
            profit = new double[objectives];
        }

        void add(int objective, Evaluation best) {
            expense[objective] += best.expenseRate();
            profit[objective] += best.profitRate();
        }

        void addAll(Sums other, double weight) {
            for (int i = 0; i < expense.length; i++) {
                expense[i] += weight * other.expense[i];
                profit[i] += weight * other.profit[i];
            }
        }

        boolean isFinite() {
            return Double.isFinite(
                    Arrays.stream(expense).sum() + Arrays.stream(profit).sum());
        }
    }
}
