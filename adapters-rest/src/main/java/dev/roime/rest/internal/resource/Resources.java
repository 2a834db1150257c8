package dev.roime.rest.internal.resource;

import java.util.ArrayList;
import java.util.List;

/** Every use case that the server offers and the client can call. */
public final class Resources {
    private Resources() {}

    public static List<Resource<?>> all() {
        List<Resource<?>> all = new ArrayList<>();
        all.add(new SolveResource());
        all.add(new AnalysisResource());
        all.add(new PlanResource());
        all.add(new SalesResource());
        all.add(new FitResource());
        all.add(new BacktestResource());
        all.add(new AdviceResource());
        all.add(new ExportResource());
        all.add(new SimulationResource());
        all.add(new ScenarioResource());
        return all;
    }
}
