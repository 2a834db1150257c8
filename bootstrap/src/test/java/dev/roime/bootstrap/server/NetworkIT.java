package dev.roime.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.Run;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged client, with the names and certificates of a private network. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "These tests run the shell launcher.")
class NetworkIT {
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    private static final String PASSWORD = "changeit";

    private final List<String> hostsAsked = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aHostMayHaveAnUnderscoreInItsName() throws Exception {
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 roime_server\n");
        HttpServer server = started(HttpServer.create(LOOPBACK, 0));
        try {
            String host = "roime_server:" + server.getAddress().getPort();

            assertThat(list("http://" + host, "-Djdk.net.hosts.file=" + hosts).status())
                    .isZero();
            assertThat(hostsAsked).containsExactly(host);
            assertThat(list("http://other_server", "-Djdk.net.hosts.file=" + hosts)
                            .err())
                    .contains("not known");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theManualsRecipeTrustsAPrivateCertificate() throws Exception {
        keytool("-genkeypair -keyalg EC -dname CN=localhost -ext san=dns:localhost -keystore server.p12 -storepass "
                + PASSWORD);
        keytool("-exportcert -rfc -file ca.crt -keystore server.p12 -storepass " + PASSWORD);
        String manual = Files.readString(Product.ROOT.resolve("docs/server.md"));
        keytool(manual.replaceAll("(?s).*\nkeytool ([^\n]+).*", "$1"));
        String options =
                manual.replaceAll("(?s).*JAVA_OPTS=\"(-Djavax[^\"]+).*", "$1").replace("$PWD", folder.toString());
        HttpsServer server = HttpsServer.create(LOOPBACK, 0);
        server.setHttpsConfigurator(new HttpsConfigurator(serverContext()));
        started(server);
        try {
            String url = "https://localhost:" + server.getAddress().getPort();

            assertThat(list(url, options).err()).doesNotContain("roime:");
            assertThat(list(url, "").err()).contains("no secure connection");
            assertThat(hostsAsked).hasSize(1);
        } finally {
            server.stop(0);
        }
    }

    private HttpServer started(HttpServer server) {
        server.createContext("/", exchange -> {
            hostsAsked.add(exchange.getRequestHeaders().getFirst("Host"));
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("{\"results\":[]}".getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        return server;
    }

    private SSLContext serverContext() throws Exception {
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(
                KeyStore.getInstance(folder.resolve("server.p12").toFile(), PASSWORD.toCharArray()),
                PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    private void keytool(String arguments) throws Exception {
        ProcessBuilder keytool = Product.command(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        keytool.command().addAll(List.of(Run.arguments(arguments)));
        Run run = Product.finish(keytool.directory(folder.toFile()));
        assertThat(run.status()).as(run.toString()).isZero();
    }

    private static Run list(String url, String javaOptions) throws Exception {
        ProcessBuilder client = Product.roime("scenario", "list", "--server", url);
        client.environment().put("JAVA_OPTS", javaOptions);
        return Product.finish(client);
    }
}
