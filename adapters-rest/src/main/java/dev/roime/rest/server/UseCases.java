package dev.roime.rest.server;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.solve.SolveItem;
import jakarta.inject.Inject;

/** The inbound ports that the server puts behind its routes. */
public record UseCases(
        SolveItem solver, AnalyzeItem analyst, PlanCatalog planner, FitDemand fitter, ManageScenarios scenarios) {
    @Inject
    public UseCases {}
}
