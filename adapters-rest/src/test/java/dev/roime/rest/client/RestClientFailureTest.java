package dev.roime.rest.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.application.plan.ResultSink;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.SaveRequest;
import dev.roime.domain.InvalidValueException;
import dev.roime.rest.internal.Problem;
import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.call.Timeouts;
import dev.roime.rest.server.TestServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestClientFailureTest {
    private static final Timeouts BRIEF =
            new Timeouts(Duration.ofSeconds(10), Duration.ofSeconds(1), Duration.ofSeconds(1));
    private static final String NO_SCENARIOS = "{\"results\":[],\"next\":null}";

    private final AtomicInteger calls = new AtomicInteger();
    private final List<Runnable> cleanUp = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        cleanUp.forEach(Runnable::run);
    }

    @Test
    void aProxyThatStopsWaitingDoesNotMeanThatNothingWasSaved() throws IOException {
        RoimeClient client = clientOf(exchange -> {
            boolean greeting = exchange.getRequestMethod().equals("GET");
            exchange.getRequestBody().readAllBytes();
            answer(exchange, greeting ? 200 : 504, greeting ? "{\"version\":\"1\"}" : "<html>");
        });

        failure(() -> client.scenarios().save(SaveRequest.of("a", Goal.ROIME, ""), Items.catalog(1), Progress.NONE))
                .contains("504", "time-out", "may have made the change")
                .doesNotContain("Check the URL");
    }

    @Test
    void aDroppedGetIsSentNoMoreOftenThanACalculation() throws IOException {
        RoimeClient client = clientOf(HttpExchange::close);

        failure(() -> client.scenarios().listAll()).contains("broke off");
        assertThat(calls).hasValueBetween(2, 3);
    }

    @Test
    void repeatsEvenAChangeThatABusyServerTurnedAway() throws IOException {
        RoimeClient client = clientOf(exchange -> answer(exchange, calls.get() == 1 ? 503 : 200, busy()));

        client.scenarios().delete("a", OptionalInt.empty());

        assertThat(calls).hasValue(2);
    }

    @Test
    void givesUpOnAServerThatStaysBusy() throws IOException {
        RoimeClient client = clientOf(exchange -> answer(exchange, 503, busy()));

        failure(() -> client.scenarios().listAll()).isEqualTo("Busy.");
        assertThat(calls).hasValue(2);
    }

    @Test
    void repeatsACalculationAfterABrokenConnectionButNeverAChange() throws IOException {
        RoimeClient client = clientOf(HttpExchange::close);

        failure(() -> client.solver().solve(Items.PAPER, Goal.BOTH)).contains("broke off");
        assertThat(calls.getAndSet(0)).isEqualTo(3);
        failure(() -> client.scenarios().delete("a", OptionalInt.empty())).contains("may have made the change");
        assertThat(calls).hasValue(1);
    }

    @Test
    void givesUpOnSilenceBeforeOrWithinAnAnswer() throws IOException {
        RoimeClient mute = clientOf(exchange -> {});
        RoimeClient stalling = clientOf(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().flush();
        });

        failure(() -> mute.scenarios().listAll()).contains("silent");
        failure(() -> stalling.scenarios().listAll()).contains("silent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | <html>    | not Roime's JSON
            200 | {}        | cannot read
            502 | <html>    | HTTP status 502
            302 | elsewhere | HTTP status 302
            404 | {}        | HTTP status 404
            """)
    void anotherKindOfServerIsItsFailureNotTheUsers(int status, String body, String expected) throws IOException {
        RoimeClient client = clientOf(exchange -> {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            answer(exchange, status, body);
        });

        failure(() -> client.scenarios().listAll()).contains(expected);
        assertThat(calls).hasValue(1);
    }

    @Test
    void keepsThePathOfAProxy() throws IOException {
        RoimeClient client = clientOf(exchange -> answer(
                exchange, exchange.getRequestURI().getPath().equals("/proxy/v1/scenarios") ? 200 : 404, NO_SCENARIOS));

        assertThat(client.scenarios().listAll()).isEmpty();
    }

    @Test
    void saysWhatIsWrongWithTheTokenOrTheAddress() {
        TestServer server = new TestServer(TestServer.useCases(folder), Optional.of("secret"), 1);
        try (RoimeClient client = new RoimeClient(server.address().toString(), Optional.of("guess"))) {
            try (server) {
                failure(() -> client.planner().plan(Items.catalog(1), Goal.ROIME, batch -> {}, Progress.NONE))
                        .contains("ROIME_TOKEN");
            }
            failure(() -> client.scenarios().listAll()).contains("cannot be reached");
        }
    }

    @Test
    void aPlanThatBreaksOffIsNeitherRepeatedNorTakenForWhole() {
        PlanCatalog failsLate = (items, goal, sink, progress) -> {
            calls.incrementAndGet();
            new PlanService().plan(items, goal, sink, progress);
            throw new IllegalStateException();
        };
        try (TestServer server = new TestServer(TestServer.useCases(folder, failsLate));
                RoimeClient client = new RoimeClient(server.address().toString(), Optional.empty())) {
            failure(() -> client.planner().plan(Items.catalog(5000), Goal.ROIME, batch -> {}, Progress.NONE))
                    .contains("broke off");
            assertThat(calls).hasValue(1);
        }
    }

    @Test
    void aSinkThatFailsFreesTheServerForTheNextPlan() {
        RuntimeException full = new IllegalArgumentException("The disk is full.");
        ResultSink failing = batch -> {
            throw full;
        };
        try (TestServer server = new TestServer(TestServer.useCases(folder), Optional.empty(), 1);
                RoimeClient client = new RoimeClient(server.address().toString(), Optional.empty())) {
            assertThatThrownBy(() -> client.planner().plan(Items.catalog(60_000), Goal.ROIME, failing, Progress.NONE))
                    .isSameAs(full);

            assertThat(client.planner()
                            .plan(Items.catalog(1), Goal.ROIME, batch -> {}, Progress.NONE)
                            .items())
                    .isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost:8080",
                "ftp://localhost",
                "http://",
                "http://me:hunter2@localhost",
                "http://localhost?a",
                "https://under_score",
                "http://localhost:99999",
                "a b"
            })
    void refusesWhatIsNoPlainUrl(String url) {
        assertThatThrownBy(() -> new RoimeClient(url, Optional.empty()))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageNotContaining("hunter2");
    }

    private RoimeClient clientOf(HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            calls.incrementAndGet();
            handler.handle(exchange);
        });
        server.start();
        RoimeClient client = new RoimeClient(
                "http://localhost:" + server.getAddress().getPort() + "/proxy", Optional.empty(), BRIEF);
        cleanUp.add(client::close);
        cleanUp.add(() -> server.stop(0));
        return client;
    }

    private static void answer(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
        exchange.close();
    }

    private static String busy() {
        return new String(Problem.of(ProblemType.BUSY, "Busy.").toJson(), StandardCharsets.UTF_8);
    }

    private static AbstractStringAssert<?> failure(Runnable call) {
        return assertThatThrownBy(call::run)
                .isInstanceOfSatisfying(
                        RoimeException.class, e -> assertThat(e.kind()).isEqualTo(RoimeException.Kind.SERVER_FAILED))
                .message();
    }
}
