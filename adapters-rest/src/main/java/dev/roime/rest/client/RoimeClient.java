package dev.roime.rest.client;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.solve.SolveItem;
import dev.roime.rest.internal.Tokens;
import dev.roime.rest.internal.call.ServerUrl;
import dev.roime.rest.internal.call.Timeouts;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.resource.Resource;
import dev.roime.rest.internal.resource.Resources;
import java.util.List;
import java.util.Optional;

/**
 * Every use case, on a server. The ports answer and fail as the local services do; a server that is out of reach, or
 * refuses the token, is a {@code RoimeException} of the kind {@code SERVER_FAILED}. Thread-safe.
 *
 * <p>It waits 10 seconds for a connection and 10 minutes for a silent server. It repeats any call that a busy server
 * turned away, for up to a minute. After a broken connection it tries at most twice more, and only if the call changes nothing
 * and none of the answer has been handed on.
 */
public final class RoimeClient implements AutoCloseable {
    private final Transport transport;

    /**
     * Connects only when a port is used.
     *
     * @param url such as {@code https://roime.example.com}, with a path if a proxy serves Roime under one
     */
    public RoimeClient(String url, Optional<String> token) {
        this(url, token, Timeouts.STANDARD);
    }

    RoimeClient(String url, Optional<String> token, Timeouts timeouts) {
        token.ifPresent(Tokens::check);
        transport = new Transport(ServerUrl.parse(url), token, timeouts);
    }

    /** The inbound ports that {@link #port} gives. */
    public static List<Class<?>> ports() {
        return Resources.all().stream().<Class<?>>map(Resource::port).toList();
    }

    /** Any use case, by its inbound port. */
    public <P> P port(Class<P> port) {
        return port.cast(Resources.all().stream()
                .filter(resource -> resource.port() == port)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(port.getName() + " is no inbound port."))
                .remote(transport));
    }

    public SolveItem solver() {
        return port(SolveItem.class);
    }

    public AnalyzeItem analyst() {
        return port(AnalyzeItem.class);
    }

    public PlanCatalog planner() {
        return port(PlanCatalog.class);
    }

    public FitDemand fitter() {
        return port(FitDemand.class);
    }

    public ManageScenarios scenarios() {
        return port(ManageScenarios.class);
    }

    @Override
    public void close() {
        transport.close();
    }
}
