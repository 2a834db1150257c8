package dev.roime.application.plan;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.FitRemarks;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.application.result.ResultCode;
import dev.roime.domain.catalog.CatalogOutcome;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeTally;
import dev.roime.domain.objective.OutcomeCode;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts a plan's rows and sums the optimal ones. The tallies of a plan's parts merge. Not thread-safe. */
public final class PlanTally {
    /** These only give the reason for a status, which is counted already. */
    private static final Set<String> REASONS = Stream.of(
                    OutcomeCode.NO_PROFIT,
                    OutcomeCode.BELOW_HURDLE,
                    OutcomeCode.BEYOND_BUDGET,
                    OutcomeCode.PRICE_UNBOUNDED,
                    OutcomeCode.STOCK_UNBOUNDED,
                    OutcomeCode.LIMITS_CLASH,
                    OutcomeCode.NOT_COMPUTABLE,
                    OutcomeCode.INVALID_VALUE)
            .map(OutcomeCode::key)
            .collect(Collectors.toUnmodifiableSet());

    private final List<String> objectives;
    private final NoticeTally notices = new NoticeTally();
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
        boolean hasNotices = false;
        for (int i = 0; i < objectives.size(); i++) {
            Result result = planned.results().get(i);
            Status status = result.outcome().status();
            count(status, 1);
            boolean counts = status == Status.OPTIMAL
                    || (status == Status.EXCLUDED && result.baseline().isPresent());
            if (counts && planned.entry() instanceof CatalogEntry.Valid valid) {
                sumsFor(valid.item().period()).add(i, result);
            }
            hasNotices |= !result.outcome().notices().isEmpty();
        }
        if (hasNotices) {
            addNotices(planned);
        }
    }

    /** Adds the tally of the items that follow those counted so far. */
    public void addAll(PlanTally later) {
        items += later.items;
        notices.addAll(later.notices);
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
                        answers.get(i).upperBound(),
                        whole.gain(i)))
                .toList();
        List<Notice> details = new ArrayList<>(notices.summaries());
        if (sums.keySet().stream().anyMatch(own -> !own.equals(period))) {
            details.add(Notice.about(ResultCode.TOTALS_CONVERTED, ItemField.PERIOD.key())
                    .text("period", period.orElseThrow().key())
                    .saying("Each row is in its item's own period. The totals are converted to one {period}."));
        }
        return PlanSummary.of(items, counts, totals, period, details);
    }

    private PlanSummary withoutTotals(Map<Status, Long> counts, String reason) {
        List<Notice> details = new ArrayList<>(notices.summaries());
        details.add(Notice.about(ResultCode.NO_TOTALS).verbatim("There are no totals: " + reason));
        return PlanSummary.of(items, counts, List.of(), Optional.empty(), details);
    }

    private void addNotices(PlannedItem planned) {
        List<Notice> noticed = new ArrayList<>(0);
        for (Result result : planned.results()) {
            for (Notice notice : result.outcome().notices()) {
                if (!REASONS.contains(notice.code()) && !FitRemarks.include(notice)) {
                    noticed.add(notice);
                }
            }
        }
        notices.add(planned.entry().description().sku(), noticed);
    }

    private void count(Status status, long rows) {
        statuses.computeIfAbsent(status, first -> new long[1])[0] += rows;
    }

    private Sums sumsFor(Optional<Period> period) {
        Sums known = sums.get(period);
        return known != null ? known : sums.computeIfAbsent(period, first -> new Sums(objectives.size()));
    }

    /** The money of one period, for each objective. */
    private static final class Sums {
        final double[] expense;
        final double[] profit;
        final double[] gain;
        final boolean[] hasGain;

        Sums(int objectives) {
            expense = new double[objectives];
            profit = new double[objectives];
            gain = new double[objectives];
            hasGain = new boolean[objectives];
        }

        void add(int objective, Result result) {
            Optional<Evaluation> best = result.outcome().optimum();
            double earned = best.isPresent() ? best.get().profitRate() : 0;
            expense[objective] += best.isPresent() ? best.get().expenseRate() : 0;
            profit[objective] += earned;
            if (result.baseline().isPresent()) {
                gain[objective] += earned - result.baseline().get().profitRate();
                hasGain[objective] = true;
            }
        }

        OptionalDouble gain(int objective) {
            return hasGain[objective] ? OptionalDouble.of(gain[objective]) : OptionalDouble.empty();
        }

        void addAll(Sums other, double weight) {
            for (int i = 0; i < expense.length; i++) {
                expense[i] += weight * other.expense[i];
                profit[i] += weight * other.profit[i];
                gain[i] += weight * other.gain[i];
                hasGain[i] |= other.hasGain[i];
            }
        }

        boolean isFinite() {
            return Double.isFinite(Arrays.stream(expense).sum()
                    + Arrays.stream(profit).sum()
                    + Arrays.stream(gain).sum());
        }
    }
}
