package dev.roime.cli.internal.text;

import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Result;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The messages of a plan's rows that its summary does not already give, and of each kind only the first few. */
final class RowMessages {

    private static final int TOLD_OF_A_KIND = 5;

    private RowMessages() {}

    static List<String> of(List<PlannedItem> items, PlanSummary summary) {
        Set<String> summarized =
                summary.details().stream().map(Notice::code).collect(Collectors.toCollection(HashSet::new));
        // A fit says this of every item whose stock is not recorded.
        summarized.add(FitNotice.STOCK_ELASTICITY_ZERO.key());
        Map<Status, Set<String>> byStatus = new EnumMap<>(Status.class);
        for (int i = 0; i < items.size(); i++) {
            List<Result> results = items.get(i).results();
            boolean alike = results.stream()
                            .map(each -> each.outcome().message())
                            .distinct()
                            .count()
                    == 1;
            for (Result result : results) {
                Outcome outcome = result.outcome();
                boolean told = !outcome.codes().isEmpty() && summarized.containsAll(outcome.codes());
                if (!told && !outcome.message().isEmpty()) {
                    String objective = alike ? "" : " (" + result.objective() + ")";
                    byStatus.computeIfAbsent(outcome.status(), first -> new LinkedHashSet<>())
                            .add(nameOf(items.get(i), i) + objective + ": " + outcome.message());
                }
            }
        }
        List<String> points = new ArrayList<>();
        byStatus.forEach((status, messages) -> {
            messages.stream().limit(TOLD_OF_A_KIND).forEach(points::add);
            if (messages.size() > TOLD_OF_A_KIND) {
                points.add("For the messages of " + (messages.size() - TOLD_OF_A_KIND) + " more " + status.key()
                        + " rows above, add --format csv.");
            }
        });
        return points;
    }

    static String nameOf(PlannedItem item, int index) {
        String sku = item.entry().description().sku();
        return sku.isEmpty() ? "Item " + (index + 1) : sku;
    }
}
