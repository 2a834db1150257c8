package dev.roime.rest.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.slf4j.LoggerFactory;

/** A running server. */
public final class RoimeServer implements AutoCloseable {
    private static final Duration GRACE = Duration.ofMinutes(5);
    private static final Duration HEALTH_PATIENCE = Duration.ofSeconds(5);

    /** One plan already uses every core; a few more let a team work side by side. */
    private static final int HEAVY_REQUESTS = Math.max(4, Runtime.getRuntime().availableProcessors() / 2);

    private final GracefulHandler running = new GracefulHandler();
    private final PageFiles page = new PageFiles();
    private final Access access;
    private final Listener listener;
    private final StoreHealth storeHealth;
    private final List<Route> routes;
    private final Javalin javalin;

    private RoimeServer(UseCases useCases, ServerSettings settings, int heavyRequests) {
        access = new Access(settings.token());
        listener = new Listener(settings);
        storeHealth = new StoreHealth(useCases.scenarios(), HEALTH_PATIENCE);
        HeavyWork heavyWork = new HeavyWork(heavyRequests);
        Metrics metrics = new Metrics(heavyWork);
        routes = Stream.of(
                        new ItemRoutes(useCases.solver(), useCases.analyst(), heavyWork).routes(),
                        List.of(
                                Route.post("/v1/plan", heavyWork.bound(new PlanRoute(useCases.planner()))),
                                Route.post("/v1/fit", heavyWork.bound(new FitRoute(useCases.fitter())))),
                        new ScenarioRoutes(useCases.scenarios(), heavyWork).routes(),
                        new ServiceRoutes(storeHealth, metrics).routes())
                .flatMap(List::stream)
                .toList();
        javalin = Javalin.create(config -> {
            configureJetty(config);
            configureRoutes(config);
            config.requestLogger.http(metrics::count);
        });
    }

    /** Returns once it listens. Unsafe settings, or a port that cannot be had, are a {@code RoimeException}. */
    public static RoimeServer start(UseCases useCases, ServerSettings settings) {
        return start(useCases, settings, HEAVY_REQUESTS);
    }

    static RoimeServer start(UseCases useCases, ServerSettings settings, int heavyRequests) {
        RoimeServer server = new RoimeServer(useCases, settings, heavyRequests);
        try {
            server.javalin.start();
        } catch (JavalinException e) {
            server.javalin.stop();
            throw server.listener.failure(e);
        }
        server.storeHealth.report();
        return server;
    }

    public URI address() {
        return listener.address(javalin.port());
    }

    public void awaitStop() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    /** Refuses new requests, gives the running ones five minutes to finish, and stops. */
    @Override
    public void close() {
        try {
            running.shutdown().get(GRACE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            LoggerFactory.getLogger(RoimeServer.class)
                    .warn("Stopping with {} requests unfinished.", running.getCurrentRequestCount());
        } finally {
            javalin.stop();
        }
    }

    List<Route> routes() {
        return routes;
    }

    private void configureJetty(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.jetty.addConnector(listener::connector);
        config.jetty.modifyServer(server -> {
            server.setHandler(running);
            server.setErrorHandler(Problems::answerForJetty);
        });
        config.jetty.modifyServletContextHandler(context -> {
            context.setErrorHandler(Problems::answerForJetty);
            context.getServletHandler().setDecodeAmbiguousURIs(true);
        });
    }

    private void configureRoutes(JavalinConfig config) {
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.prefer405over404 = true;
        config.router.javaLangErrorHandler(Problems::answerError);
        config.routes.exception(Exception.class, Problems::answer);
        config.routes.exception(HttpResponseException.class, Problems::answer);
        config.routes.before(this::admit);
        for (Route route : routes) {
            config.routes.addHttpHandler(route.method(), route.path(), Metrics.labelling(route));
            if (route.method().equals(HandlerType.GET)) {
                // Javalin's own answer to HEAD is 200, whatever GET would say.
                config.routes.head(route.path(), Metrics.labelling(route));
            }
        }
    }

    private void admit(Context ctx) {
        SafetyHeaders.ALL.forEach(ctx::header);
        access.checkHostAndOrigin(ctx);
        if (page.serve(ctx)) {
            ctx.skipRemainingHandlers();
        } else if (!ctx.path().equals(ServiceRoutes.HEALTH)) {
            access.checkToken(ctx);
        }
    }
}
