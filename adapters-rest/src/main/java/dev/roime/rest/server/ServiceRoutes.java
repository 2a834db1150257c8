package dev.roime.rest.server;

import dev.roime.application.RoimeException;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.formats.output.Reports;
import dev.roime.rest.internal.Json;
import dev.roime.rest.internal.ProblemType;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slf4j.LoggerFactory;

/** The routes that are about the server itself. */
final class ServiceRoutes {
    static final String HEALTH = "/health";

    private final ManageScenarios scenarios;
    private final Metrics metrics;

    ServiceRoutes(ManageScenarios scenarios, Metrics metrics) {
        this.scenarios = scenarios;
        this.metrics = metrics;
    }

    List<Route> routes() {
        String version =
                Objects.requireNonNullElse(ServiceRoutes.class.getPackage().getImplementationVersion(), "unreleased");
        return List.of(
                Route.get(HEALTH, this::health),
                Route.get("/metrics", metrics::scrape),
                Route.get("/openapi.json", constant(OpenApi.document(version))),
                Route.get("/v1/version", constant(Json.bytes(Map.of("version", version)))),
                Route.get("/v1/fields", ctx -> Answers.send(ctx, Reports.fields())));
    }

    /** Anyone may ask, so the cause, which names the store, goes to the log alone. */
    private void health(Context ctx) {
        try {
            scenarios.checkHealth();
        } catch (RoimeException e) {
            LoggerFactory.getLogger(ServiceRoutes.class).warn("{}", e.getMessage());
            throw new Refusal(ProblemType.STORE_FAILED, "The store cannot be read. The server's log has the cause.");
        }
        ctx.contentType(Json.MEDIA_TYPE).result(Json.bytes(Map.of("status", "ok")));
    }

    private static Handler constant(byte[] json) {
        return ctx -> ctx.contentType(Json.MEDIA_TYPE).result(json);
    }
}
