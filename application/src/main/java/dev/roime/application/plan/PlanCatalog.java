package dev.roime.application.plan;

import dev.roime.application.Progress;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.Goal;

/** Inbound port: the best policy for every item of a catalogue. */
public interface PlanCatalog {
    /**
     * Sends every item with its results to the sink, in input order. A bad row gets invalid results and stops nothing.
     * Memory stays bounded however long the catalogue is, except under a budget or with a diversion, which need all items at once.
     */
    PlanSummary plan(ItemSource items, Goal goal, ResultSink sink, Progress progress);
}
