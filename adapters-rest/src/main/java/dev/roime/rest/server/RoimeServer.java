package dev.roime.rest.server;

import dev.roime.application.scenario.ManageScenarios;
import dev.roime.rest.internal.resource.Resource;
import dev.roime.rest.internal.resource.Resources;
import dev.roime.rest.internal.route.Exchange;
import dev.roime.rest.internal.route.HeavyWork;
import dev.roime.rest.internal.route.Route;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.slf4j.LoggerFactory;

/** A running server. */
public final class RoimeServer implements AutoCloseable {
    private static final Duration GRACE = Duration.ofMinutes(5);
    private static final Duration HEALTH_TIMEOUT = Duration.ofSeconds(5);

    /** One plan already uses every core; a few more let a team work side by side. */
    private static final int HEAVY_REQUESTS = Math.max(4, Runtime.getRuntime().availableProcessors() / 2);

    private final GracefulHandler running = new GracefulHandler();
    private final PageFiles page = new PageFiles();
    private final Access access;
    private final Listener listener;
    private final StoreHealth storeHealth;
    private final HeavyWork heavyWork;
    private final List<Route> routes;
    private final Javalin javalin;

    private RoimeServer(Map<Class<?>, ?> useCases, ServerSettings settings, HeavyWork heavyWork) {
        access = new Access(settings.token());
        listener = new Listener(settings);
        storeHealth = new StoreHealth(
                Optional.ofNullable((ManageScenarios) useCases.get(ManageScenarios.class)), HEALTH_TIMEOUT);
        this.heavyWork = heavyWork;
        Metrics metrics = new Metrics(heavyWork);
        List<Route> served = new ArrayList<>();
        Resources.all().forEach(resource -> served.addAll(routes(resource, useCases)));
        served.addAll(new ServiceRoutes(storeHealth, metrics).routes(List.copyOf(served)));
        routes = List.copyOf(served);
        javalin = Javalin.create(config -> {
            configureJetty(config);
            configureRoutes(config);
            config.requestLogger.http(metrics::count);
        });
    }

    /** The inbound ports that a server can offer. */
    public static List<Class<?>> ports() {
        return Resources.all().stream().<Class<?>>map(Resource::port).toList();
    }

    /** Like {@link #start(Map, ServerSettings)}, for these five use cases alone. */
    public static RoimeServer start(UseCases useCases, ServerSettings settings) {
        return start(useCases.byPort(), settings);
    }

    /**
     * Returns once it listens. Unsafe settings, or a port that cannot be had, are a {@code RoimeException}.
     *
     * @param useCases an implementation for each of the {@link #ports} to be served; the others have no routes
     */
    public static RoimeServer start(Map<Class<?>, ?> useCases, ServerSettings settings) {
        return start(
                useCases,
                settings,
                new HeavyWork(HEAVY_REQUESTS, Runtime.getRuntime().maxMemory()));
    }

    static RoimeServer start(Map<Class<?>, ?> useCases, ServerSettings settings, HeavyWork heavyWork) {
        RoimeServer server = new RoimeServer(useCases, settings, heavyWork);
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
            config.routes.addHttpHandler(route.method(), route.path(), ctx -> handle(route, ctx));
            if (route.method().equals(HandlerType.GET)) {
                // Javalin's own answer to HEAD is 200, whatever GET would say.
                config.routes.head(route.path(), ctx -> handle(route, ctx));
            }
        }
    }

    private static <P> List<Route> routes(Resource<P> resource, Map<Class<?>, ?> useCases) {
        Object useCase = useCases.get(resource.port());
        return useCase == null ? List.of() : resource.routes(resource.port().cast(useCase));
    }

    private void handle(Route route, Context ctx) {
        Metrics.label(ctx, route);
        try (Exchange exchange = new Exchange(ctx, heavyWork)) {
            route.handler().accept(exchange);
        }
    }

    private void admit(Context ctx) {
        SafetyHeaders.ALL.forEach(ctx::header);
        access.checkHostAndOrigin(ctx);
        if (page.serve(ctx)) {
            ctx.skipRemainingHandlers();
        } else if (!ServiceRoutes.WITHOUT_TOKEN.contains(ctx.path())) {
            access.checkToken(ctx);
        }
    }
}
