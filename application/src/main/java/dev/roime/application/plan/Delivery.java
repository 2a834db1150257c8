package dev.roime.application.plan;

import dev.roime.application.Progress;
import java.util.List;

/** Hands planned batches on. They are counted in input order, so that the sums do not depend on timing. */
record Delivery(ResultSink sink, PlanTally tally, Progress progress) {
    /** Prepares a batch on this thread, and gives the action that writes, counts and reports it. */
    Runnable prepare(List<PlannedItem> batch) {
        Runnable write = sink.prepare(batch);
        return () -> {
            write.run();
            batch.forEach(tally::add);
            progress.finished(tally.items());
        };
    }
}
