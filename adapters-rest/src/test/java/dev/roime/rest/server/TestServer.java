package dev.roime.rest.server;

import dev.roime.application.analysis.AnalysisService;
import dev.roime.application.fit.FitService;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.application.scenario.ScenarioRepository;
import dev.roime.application.scenario.ScenarioService;
import dev.roime.application.solve.SolveService;
import dev.roime.persistence.JdbcScenarioRepository;
import dev.roime.rest.internal.route.HeavyWork;
import dev.roime.rest.internal.route.Route;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The real server on a free loopback port. Every answer that a test sees is held against {@code openapi.json}. */
public final class TestServer implements AutoCloseable {
    public static final String ITEM = """
            {"unit_cost": 20, "order_cost": 1000, "holding_cost": 15, "demand_scale": 6000,
             "price_sensitivity": 0.1, "stock_elasticity": 0.3}""";
    static final String CSV = """
            sku,unit_cost,order_cost,holding_cost,demand_scale,price_sensitivity,stock_elasticity
            a,20,1000,15,6000,0.1,0.3
            """;

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final RoimeServer server;
    final Specification specification;

    public TestServer(UseCases useCases, Optional<String> token, int heavyRequests) {
        this(useCases.byPort(), token, heavyRequests);
    }

    public TestServer(Map<Class<?>, ?> useCases, Optional<String> token, int heavyRequests) {
        this(useCases, token, new HeavyWork(heavyRequests, Runtime.getRuntime().maxMemory()));
    }

    TestServer(Map<Class<?>, ?> useCases, Optional<String> token, HeavyWork heavyWork) {
        server = RoimeServer.start(useCases, new ServerSettings("127.0.0.1", 0, token), heavyWork);
        specification = new Specification(OpenApi.document("test", server.routes()));
    }

    public TestServer(UseCases useCases) {
        this(useCases, Optional.empty(), 4);
    }

    /** The real use cases, over a SQLite file in the folder. */
    public static UseCases useCases(Path folder) {
        return useCases(folder, new PlanService());
    }

    public static UseCases useCases(Path folder, PlanCatalog planner) {
        ScenarioRepository store =
                JdbcScenarioRepository.at(folder.resolve("scenarios.db").toString());
        return new UseCases(
                new SolveService(),
                new AnalysisService(),
                planner,
                new FitService(),
                new ScenarioService(store, planner));
    }

    /** A server for one use case. */
    public static <P> TestServer of(Class<P> port, P useCase) {
        return new TestServer(Map.of(port, useCase), Optional.empty(), 4);
    }

    public URI address() {
        return server.address();
    }

    List<Route> routes() {
        return server.routes();
    }

    Reply get(String target, String... headers) {
        return send("GET", target, "", headers);
    }

    Reply post(String target, String body, String... headers) {
        return send("POST", target, body, headers);
    }

    Reply send(String method, String target, String body, String... headers) {
        return send(method, target, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    Reply send(String method, String target, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address() + target))
                .method(method, body)
                .timeout(Duration.ofSeconds(60));
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        try {
            Reply reply = new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
            specification.check(reply);
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** For what an HTTP client will not send. Returns all that comes back before the connection closes. */
    String exchange(String request) throws IOException {
        try (Socket socket = new Socket(address().getHost(), address().getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
