package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SalesCommandTest {
    private static final String SHOP = "../examples/orders.csv --products ../examples/products.csv";
    private static final String REPORTS = "src/test/resources/dev/roime/bootstrap/reports/";

    @TempDir
    static Path folder;

    private static LocalServer server;

    @BeforeAll
    static void start() {
        server = new LocalServer(folder.resolve("store.db"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SHOP,
                SHOP + " --period month --format json",
                "../examples/sales.csv --control promo --format table",
                REPORTS + "temperature.csv --control temp_f,price",
                REPORTS + "negative-stock.csv"
            })
    void aServerGivesTheSameAnswer(String call) {
        Run here = Run.of("sales " + call);

        assertThat(here.status()).isZero();
        assertThat(Run.of("sales " + call, "--server", server.url())).isEqualTo(here);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sku,week,store,units,price,closing stock,oos\n=A,1,x,3,5,9,0\n=A,2,x,,5,4,1\n",
                "units,price\n3,5\n4,\n",
                "sku,period,units,price,cost\nA,1,3,5,\nA,2,3,5,2\nB,2,1,1,\n"
            })
    void aServerKeepsWhatIsUnknownAndWhatIsNumbered(String sales) {
        Run here = Run.of(Map.of(), sales, "sales", "-");

        assertThat(Run.of(Map.of(), sales, "sales", "-", "--server", server.url()))
                .isEqualTo(here);
        assertThat(Run.of(Map.of(), here.out(), "sales", "-").out()).isEqualTo(here.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SHOP,
                "../examples/sales.csv",
                REPORTS + "closed-weekends.csv",
                REPORTS + "lifecycle.csv",
                REPORTS + "partial-month.csv"
            })
    void fitMakesOfItsAnswerWhatItMakesOfTheSource(String source) {
        for (String name : List.of("history.csv", "history.json", "history.xlsx")) {
            String history = folder.resolve(name).toString();
            Run.of("sales " + source, "-o", history);

            Run fit = Run.of("fit", history);

            assertThat(figures(fit)).as(name).isNotEmpty().isEqualTo(figures(Run.of("fit " + source)));
            assertThat(fit.err()).doesNotContain("ignored");
        }
    }

    @Test
    void theProductListSurvivesAPipeAndAnotherPeriod() throws IOException {
        Path products = Files.writeString(
                folder.resolve("list.csv"), "SKU,Tax rate,Lead time,Status\nMug,20%,1 month,archived\n");
        Run weeks = Run.of("sales " + REPORTS + "clean.csv --products", products.toString());

        NamedCsvRecord month = Run.of(Map.of(), weeks.out(), "fit", "-", "--period", "month")
                .csv()
                .get(0);

        assertThat(month.getField("tax_rate")).isEqualTo("0.2");
        assertThat(Double.parseDouble(month.getField("lead_time"))).isCloseTo(1, within(1e-12));
        assertThat(month.getField("fit_status")).isEqualTo("discontinued");
    }

    @Test
    void aRowThatCannotBeReadIsNamedAndSetsTheStatus() {
        Run run = Run.of(Map.of(), "sku,week,units,price\nA,1,3,5\nA,2,many,5\n", "sales", "-");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Line 3", "many");
        assertThat(run.csv()).hasSize(1);
    }

    /** The notices on how the history was cleaned stay with the command that cleaned it. */
    private static List<Map<String, String>> figures(Run fit) {
        List<Map<String, String>> rows =
                fit.csv().stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        rows.forEach(row -> row.keySet().removeAll(List.of("message", "notices")));
        return rows;
    }
}
