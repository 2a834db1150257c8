package dev.roime.application.plan;

import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.Result;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.catalog.CatalogOutcome;
import dev.roime.domain.catalog.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** Reads the whole catalogue, plans its items together, then delivers as any plan does. */
record JointPlan(List<CatalogObjective> objectives, Executor executor) implements PlanStrategy {
    @Override
    public PlanSummary run(ItemSource source, ResultSink sink, Progress progress) {
        try (OrderedWorkers workers = new OrderedWorkers(executor)) {
            List<List<CatalogEntry>> batches = read(source, workers);
            List<Listing> listings = batches.stream()
                    .flatMap(List::stream)
                    .flatMap(entry ->
                            entry instanceof CatalogEntry.Valid valid ? Stream.of(Listings.of(valid)) : Stream.empty())
                    .toList();
            List<CatalogOutcome> answers = objectives.stream()
                    .map(objective -> objective.optimize(listings, executor))
                    .toList();
            List<String> names = objectives.stream().map(CatalogObjective::name).toList();
            PlanTally tally = PlanTally.of(names);
            Delivery delivery = new Delivery(sink, tally, progress);
            int listed = 0;
            for (List<CatalogEntry> batch : batches) {
                List<PlannedItem> planned = planned(batch, names, answers, listed);
                listed += (int) batch.stream()
                        .filter(CatalogEntry.Valid.class::isInstance)
                        .count();
                workers.submit(() -> delivery.prepare(planned));
            }
            workers.finishAll();
            return tally.summary(answers);
        }
    }

    /** @param first the index among the answers' outcomes of the first valid entry */
    static List<PlannedItem> planned(
            List<CatalogEntry> entries, List<String> objectives, List<CatalogOutcome> answers, int first) {
        List<PlannedItem> planned = new ArrayList<>();
        int listing = first;
        for (CatalogEntry entry : entries) {
            List<Result> results = new ArrayList<>();
            for (int i = 0; i < objectives.size(); i++) {
                results.add(
                        entry instanceof CatalogEntry.Valid valid
                                ? Result.of(
                                        valid,
                                        objectives.get(i),
                                        answers.get(i).outcomes().get(listing))
                                : Result.of((CatalogEntry.Invalid) entry, objectives.get(i)));
            }
            planned.add(new PlannedItem(entry, results));
            listing += entry instanceof CatalogEntry.Valid ? 1 : 0;
        }
        return planned;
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
