package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.rest.internal.ProblemType;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RestFormTest extends SharedServer {
    private static final String SALES = "sku,week,price,units\n"
            + IntStream.range(1, 30)
                    .mapToObj(week -> "a," + week + "," + (2 + week % 3) + "," + (90 - 20 * (week % 3) + week) + "\n")
                    .collect(Collectors.joining());

    @Test
    void aFormHoldsFilesAndOptions() {
        assertThat(form(part("sales", SALES) + part("trend", "true") + "--cut--\r\n")
                        .ok())
                .isEqualTo(server.post("/v1/fit?trend=true", SALES).ok())
                .isNotEqualTo(server.post("/v1/fit", SALES).ok());
    }

    @Test
    void aWrongFormIsRefusedByThePartAtFault() {
        assertThat(refusal(part("trend", "true") + "--cut--\r\n")).startsWith("sales is missing");
        assertThat(refusal(part("sales", SALES).repeat(2) + "--cut--\r\n")).startsWith("sales is given twice");
        assertThat(refusal(part("file", SALES) + "--cut--\r\n")).contains("\"file\"", "files sales");
        assertThat(refusal(part("sales", SALES))).contains("malformed");
        assertThat(refusal(SALES)).contains("malformed");
    }

    private static String refusal(String body) {
        return form(body).problem(ProblemType.INVALID_INPUT);
    }

    private static Reply form(String body) {
        return server.post("/v1/fit", body, "Content-Type", "multipart/form-data; boundary=cut");
    }

    private static String part(String name, String content) {
        return "--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"; filename=\"x\"\r\n\r\n" + content
                + "\r\n";
    }
}
