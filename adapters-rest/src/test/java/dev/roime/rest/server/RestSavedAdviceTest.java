package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.advice.AdviceService;
import dev.roime.application.advice.AdviseShop;
import dev.roime.rest.internal.ProblemType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestSavedAdviceTest {
    @Test
    void adviceIsSavedAsItCameAndRecalledInItsOwnShape(@TempDir Path folder) throws IOException {
        Map<Class<?>, Object> useCases = TestServer.useCases(folder).byPort();
        useCases.put(AdviseShop.class, new AdviceService());
        String sales = Files.readString(Path.of("../examples/sales.csv"));
        try (TestServer server = new TestServer(useCases, Optional.empty(), 4)) {
            JsonNode given = server.post("/v1/advise?order_cost=20", sales).ok();
            String path = "/v1/scenarios/spring";

            Reply created = server.send("PUT", path + "/advice?note=first", given.toString(), "If-None-Match", "*");
            server.send("PUT", path + "/advice", given.toString(), "If-None-Match", "*")
                    .problem(ProblemType.STALE_REVISION);
            server.send("PUT", path + "/advice?objective=roime", given.toString())
                    .problem(ProblemType.INVALID_INPUT);
            server.send("PUT", path + "/advice", TestServer.CSV).problem(ProblemType.INVALID_INPUT);
            server.send(
                            "PUT",
                            path + "/advice",
                            server.post("/v1/advise?order_cost=80", sales).text())
                    .ok();
            JsonNode recalled = server.get(path + "/revisions/1").ok();

            assertThat(created.header("Location")).isEqualTo(path);
            given.properties()
                    .forEach(key -> assertThat(recalled.get(key.getKey())).isEqualTo(key.getValue()));
            assertThat(server.post("/v1/revise", recalled.toString()).ok().get("results"))
                    .hasSameSizeAs(given.get("results"));
            assertThat(server.get("/v1/scenarios").ok().at("/results/0/kind").asText())
                    .isEqualTo("advice");
            assertThat(server.get("/v1/diff?before=spring@1&after=spring@2")
                            .ok()
                            .at("/settings/0/after")
                            .asText())
                    .isEqualTo("80");
        }
    }
}
