package dev.roime.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.Run;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ServeIT {
    private static final String CATALOG = """
            sku,unit_cost,order_cost,holding_cost,demand_scale,price_sensitivity,stock_elasticity
            a,20,1000,15,6000,0.1,0.3
            """;
    private static final String SCENARIO = "/v1/scenarios/shared";
    private static final int ROUNDS = 10;

    /** Three on each server, which is fewer than it runs at once. */
    private static final int RACERS = 6;

    @TempDir
    Path folder;

    @Test
    void ofRacingConditionalPutsOnTwoServersExactlyOneWins() throws IOException, InterruptedException {
        try (EmbeddedPostgres database = EmbeddedPostgres.start();
                ServerProcess one = new ServerProcess(database.getJdbcUrl("postgres", "postgres"), folder);
                ServerProcess other = new ServerProcess(database.getJdbcUrl("postgres", "postgres"), folder)) {
            for (int revision = 0; revision < ROUNDS; revision++) {
                List<CompletableFuture<HttpResponse<String>>> racers = new ArrayList<>();
                for (int racer = 0; racer < RACERS; racer++) {
                    racers.add(put(racer % 2 == 0 ? one : other, revision, "racer-" + racer));
                }
                List<Integer> statuses =
                        racers.stream().map(racer -> racer.join().statusCode()).toList();

                int won = revision == 0 ? 201 : 200;
                assertThat(statuses).containsOnly(won, 412).containsOnlyOnce(won);
                HttpResponse<String> latest =
                        ServerProcess.send(other.request(SCENARIO)).join();
                assertThat(latest.headers().firstValue("ETag")).contains("\"" + (revision + 1) + "\"");
                assertThat(latest.body()).contains("racer-" + statuses.indexOf(won));
            }
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM.")
    void sigtermLetsARunningRequestFinish() throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess(folder.resolve("store.db").toString(), folder);
                Socket upload = new Socket(
                        InetAddress.getLoopbackAddress(),
                        URI.create(server.url()).getPort())) {
            String catalog = CATALOG + "b,20,1000,15,6000,0.1,0.3\n".repeat(100);
            upload.setSoTimeout(120_000);
            send(
                    upload,
                    "POST /v1/plan HTTP/1.0\r\nAuthorization: Bearer " + ServerProcess.TOKEN + "\r\nContent-Length: "
                            + catalog.length() + "\r\n\r\n" + catalog.substring(0, 1000));
            await(server, "/metrics", "roime_heavy_requests 1");

            server.askToStop();
            await(server, "/health", "stopping");
            send(upload, catalog.substring(1000));

            assertThat(new String(upload.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 200")
                    .contains("\"items\":101");
            assertThat(server.awaitEnd()).isTrue();
            assertThat(server.log()).hasLineCount(1);
        }
    }

    @Test
    void eightReadersOfALargeScenarioFitInAHeapThatCouldNotHoldItTwice() throws IOException, InterruptedException {
        String store = folder.resolve("store.db").toString();
        Run.of(
                Map.of("ROIME_STORE", store),
                CATALOG + "b,20,1000,15,6000,0.1,0.3\n".repeat(99_999),
                "scenario",
                "save",
                "shared",
                "-");
        try (ServerProcess server = ServerProcess.withJavaOptions("-Xmx96m", store, folder)) {
            List<CompletableFuture<HttpResponse<String>>> readers = Stream.generate(
                            () -> ServerProcess.send(server.request(SCENARIO + "?format=csv")))
                    .limit(8)
                    .toList();

            List<String> answers = readers.stream()
                    .map(CompletableFuture::join)
                    .map(answer -> answer.statusCode() == 200
                            ? answer.body().lines().count() + " lines"
                            : answer.statusCode() + " "
                                    + answer.headers().firstValue("Retry-After").orElse(""))
                    .toList();

            assertThat(answers).contains("100001 lines").isSubsetOf("100001 lines", "503 1");
            assertThat(server.log()).doesNotContain("OutOfMemoryError");
        }
    }

    @Test
    void aTemporaryFolderThatTakesNoFileIsTheServersFault() throws IOException, InterruptedException {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        try (ServerProcess server = ServerProcess.withJavaOptions(
                "-Dorg.sqlite.tmpdir=" + folder + " -Djava.io.tmpdir=" + temporary,
                folder.resolve("store.db").toString(),
                folder)) {
            Files.move(temporary, folder.resolve("gone"));
            for (String path : List.of("/v1/plan", "/v1/sales", "/v1/import")) {
                HttpResponse<String> answer = ServerProcess.send(
                                server.request(path).POST(HttpRequest.BodyPublishers.ofString(CATALOG)))
                        .join();

                assertThat(answer.statusCode()).as(path).isEqualTo(500);
                assertThat(answer.body()).contains("temporary file");
            }
        }
    }

    @Test
    void aBusyPortGetsOneClearLine() throws IOException, InterruptedException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = Product.finish(Product.roime("serve", "--port", String.valueOf(taken.getLocalPort())));

            assertThat(run.status()).isEqualTo(3);
            assertThat(run.err()).contains("already in use", "--port").hasLineCount(1);
        }
    }

    private static CompletableFuture<HttpResponse<String>> put(ServerProcess server, int expected, String note) {
        HttpRequest.Builder put =
                server.request(SCENARIO + "?note=" + note).PUT(HttpRequest.BodyPublishers.ofString(CATALOG));
        return ServerProcess.send(
                expected == 0 ? put.header("If-None-Match", "*") : put.header("If-Match", "\"" + expected + "\""));
    }

    private static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void await(ServerProcess server, String path, String expected) throws InterruptedException {
        for (int attempt = 0; attempt < 600; attempt++) {
            if (ServerProcess.send(server.request(path)).join().body().contains(expected)) {
                return;
            }
            Thread.sleep(50);
        }
        throw new AssertionError(path + " never said " + expected);
    }
}
