package dev.roime.application.plan;

import dev.roime.application.ChainAnswer;
import dev.roime.application.Progress;
import dev.roime.application.Workers;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.Goal;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.objective.Objective;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;

/** Plans in this process. */
public final class PlanService implements PlanCatalog {
    private final Executor executor;

    /** Plans on every core. */
    @Inject
    public PlanService() {
        this(Workers.shared());
    }

    /** Plans on your own threads. {@code Runnable::run} keeps all work on the caller's. */
    public PlanService(Executor executor) {
        this.executor = executor;
    }

    @Override
    public PlanSummary plan(ItemSource items, Goal goal, ResultSink sink, Progress progress) {
        return planTogether(items, goal.catalogObjectives(), sink, progress);
    }

    /**
     * Plans a catalogue that is spread over a dataset, and has at least one row.
     *
     * @param fields those that its items may have
     */
    public ChainAnswer<PlannedItem, PlanSummary> plan(
            Dataset<List<Placed<CatalogEntry>>> catalog, Set<ItemField> fields, Goal goal) {
        return ChainPlan.of(catalog, fields, goal.catalogObjectives());
    }

    /** Plans under any objectives, your own among them. */
    public PlanSummary plan(ItemSource items, List<Objective> objectives, ResultSink sink, Progress progress) {
        return planTogether(
                items, objectives.stream().map(CatalogObjective::each).toList(), sink, progress);
    }

    /** Plans under any objectives for the catalogue as a whole. */
    public PlanSummary planTogether(
            ItemSource items, List<CatalogObjective> objectives, ResultSink sink, Progress progress) {
        return PlanStrategy.of(objectives, items.fields(), executor).run(new DuplicateCheck(items), sink, progress);
    }
}
