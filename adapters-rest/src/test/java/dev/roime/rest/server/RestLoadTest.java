package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.route.HeavyWork;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an operator sees of a server that is busy, or whose answers break off. */
class RestLoadTest {
    private static final String LONG_CSV = TestServer.CSV + "b,20,1000,15,6000,0.1,0.3\n".repeat(30_000);

    @TempDir
    Path folder;

    @Test
    void aLockedStoreIsHealthyAndABrokenOneIsStillAlive() throws IOException, SQLException {
        Path store = folder.resolve("scenarios.db");
        try (TestServer server = new TestServer(TestServer.useCases(folder), Optional.of("secret"), 1)) {
            server.get("/health/ready").ok();
            try (Connection saving = DriverManager.getConnection("jdbc:sqlite:" + store);
                    Statement statement = saving.createStatement()) {
                statement.execute("BEGIN EXCLUSIVE");
                server.get("/health").ok();
                statement.execute("ROLLBACK");
            }
            server.get("/health/ready").ok();
            Files.writeString(store, "This is no database. ".repeat(100));

            server.get("/health/ready").problem(ProblemType.STORE_FAILED);
            server.get("/health").problem(ProblemType.STORE_FAILED);
            server.get("/health/live").ok();
        }
    }

    @Test
    void largeWorkWaitsForMemoryWhileSmallWorkGoesOn() {
        HeldPlanner planner = new HeldPlanner();
        HeavyWork tenMegabytes = new HeavyWork(4, 10 << 20);
        try (TestServer server =
                new TestServer(TestServer.useCases(folder, planner).byPort(), Optional.empty(), tenMegabytes)) {
            CompletableFuture<Reply> first =
                    CompletableFuture.supplyAsync(() -> server.send("PUT", "/v1/scenarios/a", LONG_CSV));
            planner.awaitEntry();

            assertThat(server.send("PUT", "/v1/scenarios/b", LONG_CSV).problem(ProblemType.BUSY))
                    .contains("memory");
            server.post("/v1/plan?budget=9", LONG_CSV).problem(ProblemType.BUSY);
            server.post("/v1/fit", LONG_CSV).problem(ProblemType.BUSY);
            server.post("/v1/fit", "sku,week,price,units\na,1,2,3\n").ok();
            planner.release();
            assertThat(first.join().status()).isEqualTo(201);
            assertThat(tenMegabytes.reservedBytes()).isZero();
        }
    }

    @Test
    void anAnswerThatBreaksOffCountsAsTheFaultOfWhoeverBrokeIt() throws IOException, InterruptedException {
        PlanCatalog failsLate = (items, goal, sink, progress) -> {
            new PlanService().plan(items, goal, sink, progress);
            throw new IllegalStateException();
        };
        try (TestServer server = new TestServer(TestServer.useCases(folder, failsLate))) {
            assertThatThrownBy(() -> server.post("/v1/plan", LONG_CSV)).isInstanceOf(UncheckedIOException.class);
            try (Socket leaving =
                    new Socket(server.address().getHost(), server.address().getPort())) {
                leaving.getOutputStream()
                        .write(("POST /v1/plan?objective=both HTTP/1.1\r\nHost: localhost\r\nContent-Length: "
                                        + LONG_CSV.length() + "\r\n\r\n" + LONG_CSV)
                                .getBytes(StandardCharsets.UTF_8));
                assertThat(leaving.getInputStream().read()).isEqualTo('H');
            }
            for (int i = 0; i < 1000 && !server.get("/metrics").text().contains("status=\"499\""); i++) {
                Thread.sleep(10);
            }

            assertThat(server.get("/metrics").text())
                    .contains("route=\"/v1/plan\",status=\"500\"", "route=\"/v1/plan\",status=\"499\"")
                    .doesNotContain("route=\"/v1/plan\",status=\"200\"");
        }
    }
}
