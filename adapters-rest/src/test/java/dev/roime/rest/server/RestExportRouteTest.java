package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.application.export.Decision;
import dev.roime.application.export.ExportDecisions;
import dev.roime.application.export.ExportOptions;
import dev.roime.application.export.ExportService;
import dev.roime.application.export.ProductTable;
import dev.roime.formats.export.ShopSystems;
import dev.roime.rest.client.RoimeClient;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class RestExportRouteTest {
    private static final ExportDecisions LOCAL = new ExportService(ShopSystems.all(), Clock.systemUTC());
    private static final TestServer SERVER = TestServer.of(ExportDecisions.class, LOCAL);
    private static final String ROWS = "[{\"sku\": \"MUG\", \"price\": 10.889, \"current_price\": 10}]";

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void takesEditedRowsAsJsonAndAnswersWithTheFiles() {
        assertThat(SERVER.post("/v1/export?to=woocommerce", ROWS, "Content-Type", "application/json")
                        .json()
                        .at("/files/0/content")
                        .asText())
                .isEqualTo("SKU,Regular price\nMUG,10.89\n");
    }

    @Test
    void answersWithTheFolderAsAZip() throws IOException {
        Reply reply = SERVER.post("/v1/export?to=tryton&zip=true", ROWS);

        Map<String, String> files = new HashMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(reply.response().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(files).containsKey("README.txt").containsEntry("undo-prices.csv", "id,list_price\nMUG,10.00\n");
    }

    @Test
    void aClientGetsWhatALocalCallGives() {
        List<Decision> decisions = List.of(decision("=Café", 11), decision("gone", 3));
        Optional<ProductTable> products = Optional.of(new ProductTable(
                List.of("id", "default_code", "name", "list_price"),
                List.of(List.of("x.1", "=Café", "Café", "9.125"))));
        ExportOptions options = ExportOptions.to("odoo")
                .currency("KWD")
                .warehouse("A/Stock")
                .fractional(true)
                .build();

        try (RoimeClient client = new RoimeClient(SERVER.address().toString(), Optional.empty())) {
            ExportDecisions remote = client.port(ExportDecisions.class);

            assertThat(remote.export(decisions, products, options))
                    .isEqualTo(LOCAL.export(decisions, products, options));
            assertThatThrownBy(() -> remote.export(List.of(decision("=Café", 110)), products, options))
                    .isInstanceOfSatisfying(
                            RoimeException.class,
                            refusal -> assertThat(refusal.notice().orElseThrow().code())
                                    .isEqualTo("large_edit"));
        }
    }

    private static Decision decision(String sku, double price) {
        return Decision.builder()
                .set(Decision.Text.SKU, sku)
                .set(Decision.Amount.PRICE, price)
                .set(Decision.Amount.ORDER_AT, 2.345)
                .set(Decision.Amount.LOT_SIZE, 7.5)
                .build();
    }
}
