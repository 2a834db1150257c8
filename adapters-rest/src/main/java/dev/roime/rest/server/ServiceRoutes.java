package dev.roime.rest.server;

import dev.roime.formats.json.Json;
import dev.roime.formats.output.Reports;
import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.Version;
import dev.roime.rest.internal.route.Answers;
import dev.roime.rest.internal.route.Exchange;
import dev.roime.rest.internal.route.Refusal;
import dev.roime.rest.internal.route.Route;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The routes that are about the server itself. */
final class ServiceRoutes {
    private static final String HEALTH = "/health";
    private static final String LIVE = "/health/live";
    private static final String READY = "/health/ready";
    static final Set<String> WITHOUT_TOKEN = Set.of(HEALTH, LIVE, READY);

    private final StoreHealth store;
    private final Metrics metrics;

    ServiceRoutes(StoreHealth store, Metrics metrics) {
        this.store = store;
        this.metrics = metrics;
    }

    /** @param others the routes that the OpenAPI document describes beside these */
    List<Route> routes(List<Route> others) {
        Version version = Version.current();
        return List.of(
                Route.get(HEALTH, exchange -> health(exchange.http(), !store.hasFailed())),
                Route.get(LIVE, exchange -> health(exchange.http(), true)),
                Route.get(READY, exchange -> health(exchange.http(), store.isReadable())),
                Route.get("/metrics", exchange -> metrics.scrape(exchange.http())),
                Route.get("/openapi.json", constant(OpenApi.document(version.version(), others))),
                Route.get("/v1/version", constant(Json.bytes(version))),
                Route.get("/v1/fields", exchange -> Answers.send(exchange.http(), Reports.fields())));
    }

    private static void health(Context ctx, boolean healthy) {
        if (!healthy) {
            throw new Refusal(ProblemType.STORE_FAILED, "The store cannot be read. The server's log has the cause.");
        }
        ctx.contentType(Json.MEDIA_TYPE).result(Json.bytes(Map.of("status", "ok")));
    }

    private static Consumer<Exchange> constant(byte[] json) {
        return exchange -> exchange.http().contentType(Json.MEDIA_TYPE).result(json);
    }
}
