package dev.roime.rest.server;

import dev.roime.formats.output.Reports;
import dev.roime.rest.internal.Json;
import dev.roime.rest.internal.ProblemType;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The routes that are about the server itself. */
final class ServiceRoutes {
    static final String HEALTH = "/health";

    private final StoreHealth store;
    private final Metrics metrics;

    ServiceRoutes(StoreHealth store, Metrics metrics) {
        this.store = store;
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

    private void health(Context ctx) {
        if (!store.isReadable()) {
            throw new Refusal(ProblemType.STORE_FAILED, "The store cannot be read. The server's log has the cause.");
        }
        ctx.contentType(Json.MEDIA_TYPE).result(Json.bytes(Map.of("status", "ok")));
    }

    private static Handler constant(byte[] json) {
        return ctx -> ctx.contentType(Json.MEDIA_TYPE).result(json);
    }
}
