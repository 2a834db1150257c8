package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roime.rest.internal.Problem;
import dev.roime.rest.internal.ProblemType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

record Reply(HttpResponse<byte[]> response) {
    static final ObjectMapper MAPPER = new ObjectMapper();

    int status() {
        return response.statusCode();
    }

    String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    String text() {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    JsonNode json() {
        try {
            return MAPPER.readTree(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode ok() {
        assertThat(status()).as(text()).isEqualTo(200);
        return json();
    }

    /** Asserts the problem's type and status, and gives its detail. */
    String problem(ProblemType type) {
        assertThat(header("Content-Type")).as(text()).isEqualTo(Problem.MEDIA_TYPE);
        assertThat(json().get("type").textValue()).as(text()).isEqualTo(type.uri());
        assertThat(status())
                .isEqualTo(type.status())
                .isEqualTo(json().get("status").intValue());
        return json().get("detail").textValue();
    }
}
