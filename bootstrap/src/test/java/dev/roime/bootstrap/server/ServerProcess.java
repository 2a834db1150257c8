package dev.roime.bootstrap.server;

import dev.roime.bootstrap.Product;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged product, serving on a free loopback port. */
public final class ServerProcess implements AutoCloseable {
    public static final String TOKEN = "test-token";

    private static final Pattern ADDRESS = Pattern.compile("serving at (http\\S+) ");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final Process process;
    private final Path log;
    private final String url;

    /** A server that asks for {@link #TOKEN}. */
    public ServerProcess(String store, Path folder) throws IOException, InterruptedException {
        this(store, folder, Map.of("ROIME_TOKEN", TOKEN));
    }

    private ServerProcess(String store, Path folder, Map<String, String> environment)
            throws IOException, InterruptedException {
        log = Files.createTempFile(folder, "server", ".log");
        ProcessBuilder serve = Product.roime("serve", "--port", "0", "--store", store);
        serve.environment().putAll(environment);
        serve.environment().merge("JAVA_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        process = serve.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        url = awaitAddress();
    }

    public static ServerProcess withoutToken(String store, Path folder) throws IOException, InterruptedException {
        return new ServerProcess(store, folder, Map.of());
    }

    static ServerProcess withJavaOptions(String options, String store, Path folder)
            throws IOException, InterruptedException {
        return new ServerProcess(store, folder, Map.of("ROIME_TOKEN", TOKEN, "JAVA_OPTS", options));
    }

    public String url() {
        return url;
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path))
                .header("Authorization", "Bearer " + TOKEN)
                .timeout(TIMEOUT);
    }

    static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Sends SIGTERM, where there is such a thing. */
    void askToStop() {
        process.destroy();
    }

    boolean awaitEnd() throws InterruptedException {
        return process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private String awaitAddress() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (process.isAlive() && System.nanoTime() < deadline) {
            Matcher address = ADDRESS.matcher(log());
            if (address.find()) {
                return address.group(1);
            }
            Thread.sleep(50);
        }
        close();
        throw new AssertionError("The server did not start: " + log());
    }
}
