package dev.roime.rest.server;

import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.route.HeavyWork;
import dev.roime.rest.internal.route.Route;
import io.javalin.http.Context;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.servlet.ServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.io.EofException;
import org.jspecify.annotations.Nullable;

/** What the server counts. Labels come from the table of routes, never from a caller, so their number is bounded. */
final class Metrics {
    private static final String ROUTE = Route.class.getName();
    private static final String BROKEN_OFF = Metrics.class.getName() + ".brokenOff";

    /** The status that nginx gave to a request whose caller left. */
    private static final int CLIENT_CLOSED_REQUEST = 499;

    private static final Duration[] BUCKETS = {
        Duration.ofMillis(10),
        Duration.ofMillis(100),
        Duration.ofSeconds(1),
        Duration.ofSeconds(10),
        Duration.ofSeconds(100)
    };

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();

    Metrics(HeavyWork heavyWork) {
        Gauge.builder("roime.heavy.requests", heavyWork::running)
                .description("Long requests running now")
                .register(registry);
        Gauge.builder("roime.heavy.reserved", heavyWork::reservedBytes)
                .baseUnit("bytes")
                .description("Heap reserved by long requests")
                .register(registry);
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
    }

    private record Labels(String method, String route, int status) {}

    /** Notes under what labels the request counts. */
    static void label(Context ctx, Route route) {
        ctx.attribute(ROUTE, route);
    }

    /** Notes that an answer was broken off, so that it does not count under the status that had already been sent. */
    static void brokenOff(ServletRequest request, Throwable failure) {
        request.setAttribute(
                BROKEN_OFF, callerLeft(failure) ? CLIENT_CLOSED_REQUEST : ProblemType.SERVER_FAILED.status());
    }

    private static boolean callerLeft(@Nullable Throwable failure) {
        return failure != null
                && (failure instanceof EofException
                        || failure instanceof TimeoutException
                        || callerLeft(failure.getCause()));
    }

    void count(Context ctx, float millis) {
        int status = Objects.requireNonNullElse(ctx.<Integer>attribute(BROKEN_OFF), ctx.statusCode());
        Route route = ctx.attribute(ROUTE);
        Labels labels = route == null
                ? new Labels("other", "other", status)
                : new Labels(route.method().name(), route.path(), status);
        timers.computeIfAbsent(labels, this::timer).record(Duration.ofNanos((long) (millis * 1e6)));
    }

    void scrape(Context ctx) {
        ctx.contentType("text/plain;version=0.0.4;charset=utf-8").result(registry.scrape());
    }

    private Timer timer(Labels labels) {
        return Timer.builder("http.server.requests")
                .description("Requests answered")
                .tags("method", labels.method(), "route", labels.route(), "status", String.valueOf(labels.status()))
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }
}
