package dev.roime.rest.server;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.solve.SolveItem;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;

/** The use cases that plan, fit and store, for a server that offers no others. */
public record UseCases(
        SolveItem solver, AnalyzeItem analyst, PlanCatalog planner, FitDemand fitter, ManageScenarios scenarios) {
    @Inject
    public UseCases {}

    /** A new map, to which further use cases may be added for {@link RoimeServer#start(Map, ServerSettings)}. */
    public Map<Class<?>, Object> byPort() {
        return new HashMap<>(Map.of(
                SolveItem.class,
                solver,
                AnalyzeItem.class,
                analyst,
                PlanCatalog.class,
                planner,
                FitDemand.class,
                fitter,
                ManageScenarios.class,
                scenarios));
    }
}
