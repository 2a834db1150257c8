package dev.roime.application.plan;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.result.Result;
import dev.roime.domain.objective.Objective;
import java.util.List;

/** A row of a catalogue with its results, one for each objective of the goal. */
public record PlannedItem(CatalogEntry entry, List<Result> results) {
    public PlannedItem {
        results = List.copyOf(results);
    }

    /** Plans one row alone, on the calling thread. */
    public static PlannedItem solving(CatalogEntry entry, List<Objective> objectives) {
        Result[] results = new Result[objectives.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = Result.solving(entry, objectives.get(i));
        }
        return new PlannedItem(entry, List.of(results));
    }
}
