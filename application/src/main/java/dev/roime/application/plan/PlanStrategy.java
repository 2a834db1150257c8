package dev.roime.application.plan;

import dev.roime.application.Progress;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.objective.Objective;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;

/** A way to take a catalogue from its source to its sink. */
sealed interface PlanStrategy permits StreamedPlan, JointPlan {
    /** Streams wherever each item can be planned alone. */
    static PlanStrategy of(List<CatalogObjective> objectives, Set<ItemField> fields, Executor executor) {
        List<Objective> separable = objectives.stream()
                .flatMap(objective -> objective.forOneItem().stream())
                .toList();
        return separable.size() == objectives.size() && !Listings.mayHaveRivals(fields)
                ? new StreamedPlan(separable, executor)
                : new JointPlan(objectives, executor);
    }

    PlanSummary run(ItemSource source, ResultSink sink, Progress progress);
}
