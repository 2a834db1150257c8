package dev.roime.formats.html;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.ResultSink;
import dev.roime.application.result.Result;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.formats.output.PlanReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Collects a plan for its HTML report. However long the plan, it keeps only what a reader can use: the most profitable
 * items, and the first of those that need attention. The report says what it leaves out.
 */
public final class HtmlPlanReport implements ResultSink {

    static final int MOST_PROFITABLE = 5_000;
    static final int FIRST_PROBLEMS = 1_000;

    /** The entry to drop first comes first: the least profit, and of equals the latest. */
    private static final Comparator<Kept> LEAST_WANTED = Comparator.comparingDouble(Kept::profit)
            .thenComparing(Comparator.comparingLong(Kept::position).reversed());

    private final String title;
    private final Set<ItemField> fields;
    private final PriorityQueue<Kept> planned = new PriorityQueue<>(LEAST_WANTED);
    private final List<Kept> problems = new ArrayList<>();
    private long plannedSeen;
    private long problemsSeen;

    /** An empty report, for a plan whose items may have these fields. */
    public HtmlPlanReport(String title, Set<ItemField> fields) {
        this.title = title;
        this.fields = Set.copyOf(fields);
    }

    private record Kept(long position, double profit, PlannedItem item) {}

    @Override
    public void accept(List<PlannedItem> batch) {
        for (PlannedItem item : batch) {
            Kept kept = new Kept(plannedSeen + problemsSeen, bestProfit(item), item);
            if (item.results().stream().allMatch(HtmlPlanReport::isProblem)) {
                keepProblem(kept);
            } else {
                keepPlanned(kept);
            }
        }
    }

    /** The report, once the last row is in. The notices are those of the catalogue's reader. */
    public HtmlReport finish(PlanSummary summary, List<String> notices) {
        List<PlannedItem> items = Stream.concat(planned.stream(), problems.stream())
                .sorted(Comparator.comparingLong(Kept::position))
                .map(Kept::item)
                .toList();
        List<String> all = Stream.concat(omissions().stream(), notices.stream()).toList();
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("kind", "plan");
        data.put("title", title);
        data.put("answer", HtmlReport.json(PlanReport.forFields(fields).whole(items, summary, all)));
        return new HtmlReport(data);
    }

    private void keepProblem(Kept kept) {
        if (++problemsSeen <= FIRST_PROBLEMS) {
            problems.add(kept);
        }
    }

    private void keepPlanned(Kept kept) {
        planned.add(kept);
        if (++plannedSeen > MOST_PROFITABLE) {
            planned.remove();
        }
    }

    private List<String> omissions() {
        List<String> sentences = new ArrayList<>();
        if (plannedSeen > planned.size()) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "Of the %,d planned items, this report lists the %,d most profitable.",
                    plannedSeen,
                    planned.size()));
        }
        if (problemsSeen > problems.size()) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "Of the %,d items with a problem, this report lists the first %,d.",
                    problemsSeen,
                    problems.size()));
        }
        if (!sentences.isEmpty()) {
            sentences.add("The totals and counts cover every item. For all rows, write the plan as .csv or .xlsx.");
        }
        return sentences;
    }

    private static boolean isProblem(Result result) {
        return result.outcome().status() != Status.OPTIMAL && result.outcome().status() != Status.EXCLUDED;
    }

    private static double bestProfit(PlannedItem item) {
        double best = 0;
        for (Result result : item.results()) {
            best = Math.max(
                    best, result.outcome().optimum().map(Evaluation::profitRate).orElse(0.0));
        }
        return best;
    }
}
