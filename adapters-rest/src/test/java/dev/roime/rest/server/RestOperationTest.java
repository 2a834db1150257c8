package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.rest.internal.ProblemType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestOperationTest {
    private static final String LONG_CSV = TestServer.CSV + "b,20,1000,15,6000,0.1,0.3\n".repeat(3000);

    @TempDir
    Path folder;

    @Test
    void beyondItsBoundHeavyWorkIsToldToComeBackWhileLightWorkGoesOn() {
        HeldPlanner planner = new HeldPlanner();
        try (TestServer server = new TestServer(TestServer.useCases(folder, planner), Optional.empty(), 1)) {
            CompletableFuture<Reply> first =
                    CompletableFuture.supplyAsync(() -> server.post("/v1/plan", TestServer.CSV));
            planner.awaitEntry();

            Reply second = server.post("/v1/plan", LONG_CSV.repeat(100));
            second.problem(ProblemType.BUSY);
            assertThat(second.header("Retry-After")).isEqualTo("1");
            server.post("/v1/frontier", SharedServer.about("\"steps\": 5000")).problem(ProblemType.BUSY);
            server.post("/v1/solve", SharedServer.about("")).ok();
            assertThat(server.get("/metrics").text()).contains("roime_heavy_requests 1.0");

            planner.release();
            first.join().ok();
        }
    }

    @Test
    void stoppingLetsARunningRequestFinishAndRefusesNewOnes() throws InterruptedException {
        HeldPlanner planner = new HeldPlanner();
        TestServer server = new TestServer(TestServer.useCases(folder, planner));
        CompletableFuture<Reply> running = CompletableFuture.supplyAsync(() -> server.post("/v1/plan", LONG_CSV));
        planner.awaitEntry();

        Thread stopper = new Thread(server::close);
        stopper.start();
        for (int i = 0; i < 500 && server.get("/health").status() == 200; i++) {
            Thread.sleep(10);
        }
        assertThat(server.get("/health").problem(ProblemType.BUSY)).contains("stopping");
        planner.release();

        assertThat(running.join().ok().get("items").intValue()).isEqualTo(3001);
        stopper.join();
    }

    @Test
    void aFailureAfterTheFirstByteNeverLooksLikeAWholeAnswer() throws IOException {
        PlanCatalog failsLate = (items, goal, sink, progress) -> {
            new PlanService().plan(items, goal, sink, progress);
            throw new IllegalStateException("secret cause");
        };
        try (TestServer server = new TestServer(TestServer.useCases(folder, failsLate))) {
            for (String format : List.of("json", "csv")) {
                assertThatThrownBy(() -> server.post("/v1/plan?format=" + format, LONG_CSV))
                        .isInstanceOf(UncheckedIOException.class);
            }
            assertThat(server.exchange(plan("HTTP/1.1")))
                    .contains("Transfer-Encoding: chunked")
                    .doesNotEndWith("\r\n0\r\n\r\n");
            assertThat(server.exchange(plan("HTTP/1.0"))).startsWith("HTTP/1.1 500");

            Reply early = server.post("/v1/plan?format=csv", TestServer.CSV);
            assertThat(early.problem(ProblemType.SERVER_FAILED)).doesNotContain("secret");
            assertThat(early.header("Content-Disposition")).isEmpty();
        }
    }

    @Test
    void runningOutOfMemoryIsAProblemToo() {
        PlanCatalog tooLarge = (items, goal, sink, progress) -> {
            throw new OutOfMemoryError();
        };
        try (TestServer server = new TestServer(TestServer.useCases(folder, tooLarge), Optional.empty(), 1)) {
            for (int i = 0; i < 2; i++) {
                assertThat(server.post("/v1/plan", TestServer.CSV).problem(ProblemType.SERVER_FAILED))
                        .contains("-Xmx");
            }
        }
    }

    @Test
    void healthChecksTheStoreWithoutNamingIt() throws IOException {
        try (TestServer server = new TestServer(TestServer.useCases(folder))) {
            assertThat(server.get("/health").ok().get("status").textValue()).isEqualTo("ok");

            Files.writeString(folder.resolve("scenarios.db"), "This is no database. ".repeat(100));

            assertThat(server.get("/health").problem(ProblemType.STORE_FAILED)).doesNotContain("scenarios.db");
            assertThat(server.get("/v1/scenarios").problem(ProblemType.STORE_FAILED))
                    .contains("scenarios.db");
        }
    }

    @Test
    void metricsCountByRouteAndNeverByName() throws IOException {
        try (TestServer server = new TestServer(TestServer.useCases(folder))) {
            assertThat(server.exchange(plan("HTTP/1.0")))
                    .startsWith("HTTP/1.1 200")
                    .contains("Content-Length");
            server.exchange("GET /v1/scenarios/private HTTP/1.0\r\nHost: localhost\r\n\r\n");

            assertThat(server.get("/metrics").text())
                    .contains(
                            "http_server_requests_seconds_count{method=\"GET\",route=\"/v1/scenarios/{name}\",status=\"404\"} 1")
                    .contains("jvm_memory_used_bytes")
                    .doesNotContain("private");
        }
    }

    @Test
    void aBusyPortGetsAClearMessage() {
        try (TestServer server = new TestServer(TestServer.useCases(folder))) {
            ServerSettings same =
                    new ServerSettings("127.0.0.1", server.address().getPort(), Optional.empty());

            assertThatThrownBy(() -> RoimeServer.start(TestServer.useCases(folder), same))
                    .isInstanceOf(RoimeException.class)
                    .hasMessageContaining("Port " + same.port() + " on 127.0.0.1 is already in use");
        }
    }

    private static String plan(String protocol) {
        return "POST /v1/plan?format=csv " + protocol + "\r\nHost: localhost\r\nConnection: close\r\nContent-Length: "
                + LONG_CSV.length() + "\r\n\r\n" + LONG_CSV;
    }
}
