package dev.roime.application.plan;

import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.Result;
import dev.roime.domain.budget.Allocation;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A plan under a budget: reads the whole catalogue, shares the money, then delivers as any plan does. */
final class BudgetPlan {
    private static final String OBJECTIVE = Objective.hurdleRate(0).name();

    private BudgetPlan() {}

    static PlanSummary run(ItemSource source, Budget budget, ResultSink sink, Progress progress) {
        try (OrderedWorkers workers = new OrderedWorkers()) {
            List<List<CatalogEntry>> batches = read(source, workers);
            List<Item> items = batches.stream()
                    .flatMap(List::stream)
                    .flatMap(entry ->
                            entry instanceof CatalogEntry.Valid valid ? Stream.of(valid.item()) : Stream.empty())
                    .toList();
            Allocation allocation = Allocation.of(items, budget);

            Tally tally = new Tally(List.of(OBJECTIVE), allocation.period());
            Iterator<Outcome> outcomes = allocation.outcomes().iterator();
            for (List<CatalogEntry> batch : batches) {
                List<PlannedItem> planned = new ArrayList<>();
                for (CatalogEntry entry : batch) {
                    Result result = entry instanceof CatalogEntry.Valid valid
                            ? Result.of(valid, OBJECTIVE, outcomes.next())
                            : Result.of((CatalogEntry.Invalid) entry, OBJECTIVE);
                    planned.add(new PlannedItem(entry, List.of(result)));
                }
                workers.submit(() -> tally.delivery(planned, sink, progress));
            }
            workers.finishAll();
            return tally.summary(OptionalDouble.of(allocation.hurdle()), OptionalDouble.of(allocation.upperBound()));
        }
    }

    private static List<List<CatalogEntry>> read(ItemSource source, OrderedWorkers workers) {
        List<List<CatalogEntry>> batches = new ArrayList<>();
        for (var next = source.nextBatch(); next.isPresent(); next = source.nextBatch()) {
            ItemSource.Batch batch = next.get();
            workers.submit(() -> {
                List<CatalogEntry> entries = batch.entries();
                return () -> batches.add(entries);
            });
        }
        workers.finishAll();
        return batches;
    }
}
