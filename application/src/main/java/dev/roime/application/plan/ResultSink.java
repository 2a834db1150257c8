package dev.roime.application.plan;

import java.util.List;

/** Outbound port: takes a plan's results batch by batch, in input order, on the thread that started the plan. */
@FunctionalInterface
public interface ResultSink {
    void accept(List<PlannedItem> batch);

    /**
     * Lets a sink do costly work, such as formatting, on every core. Called from any thread and in any order; the
     * returned action then runs in place of {@link #accept}, under the same rules.
     */
    default Runnable prepare(List<PlannedItem> batch) {
        return () -> accept(batch);
    }
}
