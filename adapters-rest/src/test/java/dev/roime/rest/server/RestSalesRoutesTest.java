package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.sales.CleanSales;
import dev.roime.application.sales.SalesService;
import dev.roime.rest.internal.ProblemType;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestSalesRoutesTest {
    private static final TestServer SERVER = TestServer.of(CleanSales.class, new SalesService());

    private static final String ORDERS = """
            Order,Date,SKU,Qty,Price,Branch,Name
            1,2025-03-03,MUG,2,9.5,Leeds,Ann
            2,2025-03-09,MUG,1,9.5,York,Bob
            3,2025-03-16,MUG,4,9.5,York,Cy
            """;

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void joinsTheFilesOfAFormAndAimsAColumnAtOneOfThem() {
        String form = part("sales", ORDERS) + part("products", "SKU,Name,Buy\nMUG,Blue mug,4\nCUP,Cup,2\n")
                + part("column", "sales:Name=") + part("column", "Buy=unit_cost") + "--cut--\r\n";

        JsonNode answer = SERVER.post("/v1/sales", form, "Content-Type", "multipart/form-data; boundary=cut")
                .ok();

        JsonNode rows = answer.get("results");
        assertThat(rows.findValuesAsText("date")).containsExactly("2025-03-03", "2025-03-10");
        assertThat(rows.findValues("units")).extracting(JsonNode::doubleValue).containsExactly(3.0, 4.0);
        assertThat(rows.at("/0/name").textValue()).isEqualTo("Blue mug");
        assertThat(rows.at("/0/unit_cost").doubleValue()).isEqualTo(4);
        assertThat(answer.get("details").findValuesAsText("code")).contains("stores_summed", "never_sold");
    }

    @Test
    void previewsAColumnThatBecomesAControlByItself() {
        JsonNode preview = preview("", "sku,week,price,units,display\na,1,2,3,0\na,2,2,4,1\n");

        assertThat(preview.at("/results/4/meaning").textValue()).isEqualTo("control");
    }

    @Test
    void previewsEachColumn() {
        JsonNode preview = preview("", ORDERS);

        assertThat(preview.get("results").findValuesAsText("meaning"))
                .containsExactly("order", "date", "sku", "units", "price", "store", "name");
        assertThat(texts(preview.at("/results/3/samples"))).containsExactly("2", "1", "4");
        assertThat(texts(preview.at("/results/4/alternatives")))
                .contains("revenue")
                .doesNotContain("price");
        assertThat(texts(preview.at("/results/5/alternatives")))
                .contains("category")
                .doesNotContain("units", "date");
        assertThat(preview.get("store_column").textValue()).isEqualTo("Branch");
        assertThat(preview.get("order_lines").booleanValue()).isTrue();
        assertThat(preview.get("has_unit_costs").booleanValue()).isFalse();
        assertThat(preview.get("problems")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            sales    ! sku,week,price,units,cost/a,1,2,3,1/a,2,2,4,1
            sales    ! sku,price,units/a,2,3/a,2.5,4/a,3,1
            sales    ! Tag;Artikel;Menge/2025-01-02;a;3/2025-01-03;a;4
            products ! SKU,Created at,Price,Qty,Cost/a,2025-01-02,2,3,1/b,2025-01-03,2,4,1
            products ! SKU,Store,Price,Qty,Cost/a,x,2,3,1/a,y,2,4,1/b,x,2,4,1/b,y,2,4,1
            products ! Handle,Title,Variant Price/mug,Mug,9
            products ! Artikel;Einkauf/a;3/b;4
            """)
    void tellsSalesFromProductsByTheirContent(String kind, String lines) {
        assertThat(preview("", lines.replace('/', '\n')).get("kind").textValue())
                .isEqualTo(kind);
    }

    @Test
    void saysWhatIsMissingUntilItIsExplained() {
        String file = "Tag;Artikel;Menge;Preis\n2025-01-02;a;3;1,50\n2025-01-02;b;4;2,50\n";
        String words = "?column=Menge=units&column=Preis=price";

        assertThat(texts(preview("", file).get("missing"))).containsExactly("price", "units");
        assertThat(texts(preview(words, file).get("missing"))).containsExactly("sku");
        assertThat(preview(words + "&column=Artikel=sku", file).get("problems")).isEmpty();
        assertThat(texts(preview("?kind=products", file).get("missing"))).containsExactly("sku");
    }

    @Test
    void showsATableThatWouldBeRefusedAndRefusesWhatIsNoTable() {
        JsonNode twice = preview("", "sku,week,price,unit price,units\na,1,2,2,3\na,2,2,2,3\n");

        assertThat(twice.get("problems").findValuesAsText("code")).containsExactly("column_twice");
        assertThat(twice.get("results").findValuesAsText("meaning"))
                .containsExactly("sku", "date", "price", "", "units");
        assertThat(SERVER.post("/v1/preview", "Dear Sir\n").problem(ProblemType.INVALID_INPUT))
                .contains("no header");
    }

    private static JsonNode preview(String query, String file) {
        return SERVER.post("/v1/preview" + query, file).ok();
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::textValue).toList();
    }

    private static String part(String name, String content) {
        return "--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"; filename=\"x\"\r\n\r\n" + content
                + "\r\n";
    }
}
