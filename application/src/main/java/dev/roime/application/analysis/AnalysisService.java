package dev.roime.application.analysis;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Sweep;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Analyses in this process. */
public final class AnalysisService implements AnalyzeItem {
    private static final int SWEEP_STEPS = 21;
    private static final int FRONTIER_STEPS = 11;

    @Inject
    public AnalysisService() {}

    @Override
    public Sensitivity sensitivity(ItemDescription description, Goal goal) {
        Item item = description.toItem();
        List<Sensitivity> parts = goal.objectives().stream()
                .map(objective -> Sensitivity.of(item, objective))
                .toList();
        return new Sensitivity(
                parts.stream().flatMap(part -> part.effects().stream()).toList(),
                parts.stream()
                        .flatMap(part -> part.findings().stream())
                        .distinct()
                        .toList());
    }

    @Override
    public Thresholds thresholds(ItemDescription description) {
        return Thresholds.of(description.toItem());
    }

    @Override
    public SweepAnswer sweep(ItemDescription description, Goal goal, SweepRequest request) {
        CatalogEntry.Valid entry = new CatalogEntry.Valid(description, description.toItem());
        Variation variation = new Variation(entry, request.field());
        Variation.Range range = variation.range(request.from(), request.to());
        int count = request.steps().orElse(SWEEP_STEPS);

        List<Result> base = new ArrayList<>();
        List<Sweep> sweeps = new ArrayList<>();
        for (Objective objective : goal.objectives()) {
            base.add(Result.solving(entry, objective));
            sweeps.add(Sweep.of(variation::itemAt, objective, range.from(), range.to(), count));
        }
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int objective = 0; objective < sweeps.size(); objective++) {
                Sweep.Step step = sweeps.get(objective).steps().get(i);
                steps.add(new Step(
                        step.value(), variation.result(base.get(objective).objective(), step)));
            }
        }
        return new SweepAnswer(request.field(), variation.presentValue(), base, steps);
    }

    @Override
    public List<Step> frontier(ItemDescription description, OptionalInt steps) {
        CatalogEntry.Valid entry = new CatalogEntry.Valid(description, description.toItem());
        return Sweep.frontier(entry.item(), steps.orElse(FRONTIER_STEPS)).steps().stream()
                .map(step -> new Step(
                        step.value(),
                        Result.of(entry, Objective.hurdleRate(step.value()).name(), step.outcome())))
                .toList();
    }
}
