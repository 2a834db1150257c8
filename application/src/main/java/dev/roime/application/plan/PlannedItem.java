package dev.roime.application.plan;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.result.Result;
import java.util.List;

/** A row of a catalogue with its results, one for each objective of the goal. */
public record PlannedItem(CatalogEntry entry, List<Result> results) {
    public PlannedItem {
        results = List.copyOf(results);
    }
}
