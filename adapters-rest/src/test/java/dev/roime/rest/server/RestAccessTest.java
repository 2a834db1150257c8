package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.route.Route;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestAccessTest extends SharedServer {
    @TempDir
    Path folder;

    @Test
    void withATokenEverythingButHealthAndThePagesFilesNeedsIt() throws IOException {
        try (TestServer guarded = new TestServer(TestServer.useCases(folder), Optional.of("secret"), 1)) {
            for (Route route : guarded.routes()) {
                Reply reply = guarded.send(route.method().name(), route.path().replaceAll("[{}]", ""), "");
                if (route.path().startsWith("/health")) {
                    reply.ok();
                } else {
                    reply.problem(ProblemType.UNAUTHORIZED);
                    assertThat(reply.header("WWW-Authenticate")).startsWith("Bearer");
                }
            }
            assertThat(guarded.get("/vendor/echarts.min.js").status()).isEqualTo(200);
            for (String wrong : List.of("Bearer secre", "Bearer secrets", "Bearer", "Basic secret", "secret")) {
                guarded.get("/v1/version", "Authorization", wrong).problem(ProblemType.UNAUTHORIZED);
            }
            guarded.get("/v1/version", "Authorization", "bearer secret").ok();
            guarded.get("/v1/version", "Authorization", "Bearer secret", "Origin", "https://other.example")
                    .problem(ProblemType.FORBIDDEN);
            assertThat(
                            guarded.exchange(
                                    "GET /v1/version HTTP/1.0\r\nHost: roime.example\r\nOrigin: https://roime.example\r\nAuthorization: Bearer secret\r\n\r\n"))
                    .startsWith("HTTP/1.1 200");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:80,200",
        "127.0.0.1,200",
        "[::1]:8080,200",
        "shop.example,403",
        "localhost.shop.example,403",
        "127.0.0.1.shop.example,403"
    })
    void withoutATokenOnlyALoopbackHostIsServed(String host, int status) throws IOException {
        assertThat(server.exchange("GET /health HTTP/1.0\r\nHost: " + host + "\r\n\r\n"))
                .startsWith("HTTP/1.1 " + status);
    }

    @Test
    void onlyItsOwnOriginMayCall() {
        server.post("/v1/solve", about(""), "Origin", server.address().toString())
                .ok();
        for (String origin : List.of("null", "https://shop.example", "http://127.0.0.1:1")) {
            Reply reply = server.post("/v1/solve", about(""), "Origin", origin);
            reply.problem(ProblemType.FORBIDDEN);
            assertThat(reply.header("Access-Control-Allow-Origin")).isEmpty();
        }
    }

    @Test
    void offLoopbackItStartsOnlyWithAToken() {
        assertThatThrownBy(() -> new Listener(new ServerSettings("0.0.0.0", 0, Optional.empty())))
                .hasMessageContaining("ROIME_TOKEN");
        assertThatThrownBy(() -> new ServerSettings("127.0.0.1", 0, Optional.of("two words")))
                .hasMessageContaining("ROIME_TOKEN")
                .hasMessageNotContaining("two");
    }

    @Test
    void staticFilesHaveAStrictPolicyAndATag() {
        Reply script = server.get("/vendor/echarts.min.js");

        assertThat(script.header("Content-Type")).startsWith("text/javascript");
        assertThat(script.header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        assertThat(server.get("/vendor/echarts.min.js", "If-None-Match", script.header("ETag"))
                        .status())
                .isEqualTo(304);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/missing.js",
                "/shared/../../../rest/server/openapi.json",
                "/%2e%2e/server/openapi.json",
                "/shared/package-info.class"
            })
    void nothingElseOnTheClassPathIsServed(String path) {
        assertThat(server.get(path).status()).isIn(400, 404);
    }
}
