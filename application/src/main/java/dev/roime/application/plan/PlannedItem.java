package dev.roime.application.plan;

import dev.roime.application.catalog.CatalogEntry;
import java.util.List;
import dev.roime.application.result.Result;
/** A row of a catalogue with its results, one for each objective of the goal. */
public record PlannedItem(CatalogEntry entry, List<Result> results) {
    public PlannedItem {
        results = List.copyOf(results);
    }
}
