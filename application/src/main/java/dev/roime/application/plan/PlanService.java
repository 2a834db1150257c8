package dev.roime.application.plan;

import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.domain.objective.Objective;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Plans in this process, on every core. */
public final class PlanService implements PlanCatalog {
    @Inject
    public PlanService() {}

    @Override
    public PlanSummary plan(ItemSource items, Goal goal, ResultSink sink, Progress progress) {
        return goal.budget().isPresent()
                ? BudgetPlan.run(items, goal.budget().get(), sink, progress)
                : plan(items, goal.objectives(), sink, progress);
    }

    /** Plans under any objectives, your own among them. */
    public PlanSummary plan(ItemSource items, List<Objective> objectives, ResultSink sink, Progress progress) {
        Tally tally = new Tally(objectives.stream().map(Objective::name).toList(), Optional.empty());
        try (OrderedWorkers workers = new OrderedWorkers()) {
            for (var next = items.nextBatch(); next.isPresent(); next = items.nextBatch()) {
                ItemSource.Batch batch = next.get();
                workers.submit(() -> tally.delivery(solve(batch.entries(), objectives), sink, progress));
            }
            workers.finishAll();
        }
        return tally.summary(OptionalDouble.empty(), OptionalDouble.empty());
    }

    private static List<PlannedItem> solve(List<CatalogEntry> entries, List<Objective> objectives) {
        List<PlannedItem> planned = new ArrayList<>(entries.size());
        for (CatalogEntry entry : entries) {
            Result[] results = new Result[objectives.size()];
            for (int i = 0; i < results.length; i++) {
                results[i] = Result.solving(entry, objectives.get(i));
            }
            planned.add(new PlannedItem(entry, List.of(results)));
        }
        return planned;
    }
}
