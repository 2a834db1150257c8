package dev.roime.bootstrap;

import com.google.inject.AbstractModule;
import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.solve.SolveItem;
import dev.roime.rest.client.RoimeClient;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every use case, on a server. It stands in for all the local modules, and the commands cannot tell. */
final class ClientModule extends AbstractModule {
    private final RoimeClient client;

    ClientModule(String url, @Nullable String token) {
        client = new RoimeClient(url, Optional.ofNullable(token));
    }

    @Override
    protected void configure() {
        bind(SolveItem.class).toInstance(client.solver());
        bind(AnalyzeItem.class).toInstance(client.analyst());
        bind(PlanCatalog.class).toInstance(client.planner());
        bind(FitDemand.class).toInstance(client.fitter());
        bind(ManageScenarios.class).toInstance(client.scenarios());
    }
}
