package dev.roime.application.plan;

import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemSource;
import dev.roime.domain.objective.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Plans batch by batch, so that memory does not grow with the catalogue. */
record StreamedPlan(List<Objective> objectives, Executor executor) implements PlanStrategy {
    @Override
    public PlanSummary run(ItemSource source, ResultSink sink, Progress progress) {
        PlanTally tally = PlanTally.of(objectives.stream().map(Objective::name).toList());
        Delivery delivery = new Delivery(sink, tally, progress);
        try (OrderedWorkers workers = new OrderedWorkers(executor)) {
            for (var next = source.nextBatch(); next.isPresent(); next = source.nextBatch()) {
                ItemSource.Batch batch = next.get();
                workers.submit(() -> delivery.prepare(solve(batch.entries())));
            }
            workers.finishAll();
        }
        return tally.summary();
    }

    private List<PlannedItem> solve(List<CatalogEntry> entries) {
        List<PlannedItem> planned = new ArrayList<>(entries.size());
        for (CatalogEntry entry : entries) {
            planned.add(PlannedItem.solving(entry, objectives));
        }
        return planned;
    }
}
