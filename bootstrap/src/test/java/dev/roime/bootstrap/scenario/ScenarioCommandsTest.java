package dev.roime.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioCommandsTest {
    private static final String CATALOG = """
            sku,period,unit_cost,order_cost,holding_cost,demand_scale,price_sensitivity,stock_elasticity
            tea,year,20,1000,15,6000,0.1,0.3
            007,year,18,1000,15,6000,0.1,0.3
            """;

    @TempDir
    Path folder;

    private Store store;

    @BeforeEach
    void chooseStore() {
        store = Store.in(folder, "store.db");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--objective both", "--hurdle 20%", "--budget 500/month"})
    void showGivesWhatPlanGaveInvalidRowsIncluded(String options) {
        String catalog = CATALOG + "tea,year,lots,1000,15,6000,0.1,0.3\n";

        Run save = store.pipe(catalog, "scenario save spring - " + options);

        assertThat(save.status()).isEqualTo(1);
        assertThat(save.err()).contains("Saved spring@1", "Line 4", "lots");
        String planned = store.pipe(catalog, "plan - --format csv " + options).out();
        assertThat(store.succeed("scenario show spring --format csv").out()).isEqualTo(planned);
        assertThat(store.run("plan --scenario spring@1 --format csv " + options).out())
                .isEqualTo(planned);
    }

    @Test
    void namesAndNotesAreDataInAnyScript() {
        String name = "春'); DROP TABLE roime_revision; -- 🍊";
        String note = "Цены \u001b[2J\nдве строки";

        store.succeed("scenario save " + Run.PAPER_ITEM, name, "--note", note);

        JsonNode shown =
                store.succeed("scenario show --format json", name + "@1").json();
        assertThat(List.of(shown.get("name").asText(), shown.get("note").asText()))
                .containsExactly(name, note);
        assertThat(store.succeed("scenario show", name).out())
                .contains("две строки")
                .doesNotContain("\u001b");
        assertThat(store.succeed("scenario list").out()).contains("Цены").doesNotContain("\u001b");
    }

    @Test
    void aReportOfAScenarioHasItsNote() {
        Path report = folder.resolve("spring.html");
        store.pipe(CATALOG, "scenario save spring - --note", "Agreed with purchasing");

        store.succeed("scenario show spring -o", report.toString());

        assertThat(report).content(StandardCharsets.UTF_8).contains("spring@1", "Agreed with purchasing");
    }

    @Test
    void aStoredItemCanBeSolvedAgain() {
        store.pipe(CATALOG, "scenario save spring -");

        assertThat(store.succeed("solve --scenario spring --sku tea --format csv")
                        .out())
                .isEqualTo(store.succeed("solve --sku tea --period year --format csv " + Run.PAPER_ITEM)
                        .out());
    }

    @Test
    void diffShowsTheInputThatChangedAndWhatThatDid() {
        store.pipe(CATALOG, "scenario save spring -");
        store.pipe(
                CATALOG.replace("tea,year,20", "tea,year,22") + "mint,year,20,1000,15,6000,0.1,0.3\n",
                "scenario save spring -");

        assertThat(store.succeed("scenario diff spring@1 spring --format csv").csv())
                .extracting(row -> row.getField("sku") + " " + row.getField("change") + " " + row.getField("inputs"))
                .containsExactly("tea changed unit_cost: 20 -> 22", "mint added ");
        assertThat(store.succeed("scenario diff spring@1 spring").lines())
                .contains(
                        "From spring@1 to spring@2: 2 results changed, 1 item the same.", "- unit_cost: 20 -> 22 (tea)")
                .anyMatch(line -> line.startsWith("Profit per year"));
    }

    @Test
    void deleteTakesOnlyAWholeScenarioAndAnExportBringsItBack() {
        store.pipe(CATALOG, "scenario save spring -");
        store.pipe(CATALOG, "scenario save spring -");
        String backup = store.export();

        assertThat(store.run("scenario delete spring@1").status()).isEqualTo(2);
        assertThat(store.succeed("scenario delete spring").err()).contains("with its 2 revisions");
        assertThat(store.run("scenario show spring").status()).isEqualTo(2);

        assertThat(store.pipe(backup, "scenario import -").out()).contains("Imported 2 revisions of 1 scenario.");
        assertThat(store.export()).isEqualTo(backup);
    }

    @Test
    void anExportThatIsCutShortImportsNothing() {
        store.pipe(CATALOG, "scenario save spring -");
        store.pipe(CATALOG, "scenario save spring -");
        String backup = store.export();
        Store other = Store.in(folder, "other.db");

        Run run = other.pipe(backup.substring(0, backup.length() - 50), "scenario import -");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("nothing was imported");
        assertThat(other.succeed("scenario list").out()).contains("no scenarios yet");
    }

    @Test
    void anEmptyStoreNeverReplacesABackup() throws IOException {
        Path backup = Files.writeString(folder.resolve("backup.json"), "last night's");

        assertThat(store.run("scenario export -o", backup.toString()).status()).isEqualTo(2);
        assertThat(backup).hasContent("last night's");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0 | scenario list                           |
                    0 | scenario export                         |
                    2 | scenario show spring                    | no scenario named "spring"
                    2 | scenario history spring                 | no scenario named "spring"
                    2 | scenario diff spring autumn             | no scenario named "spring"
                    2 | scenario delete spring                  | no scenario named "spring"
                    2 | scenario export spring                  | no scenario named "spring"
                    2 | plan --scenario spring                  | no scenario named "spring"
                    2 | scenario import -                       | not an export
                    2 | scenario save spring                    | nothing to save
                    2 | scenario save spring --unit-cost 20     | is missing
                    2 | scenario save spring@2 -                | mean a revision
                    2 | scenario save spring - --format yaml    | must be table, csv or json
                    2 | scenario list --store mysql://localhost | URL of a kind
                    """)
    void aCallThatSavesNothingCreatesNoStore(int status, String call, String message) {
        Run run = store.pipe(CATALOG, call);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(Objects.requireNonNullElse(message, ""));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void saysWhereAnOptionDoesLessThanItSeemsTo() {
        store.pipe(CATALOG, "scenario save spring - --budget 50000");

        assertThat(store.succeed("plan --scenario spring --holding-rate 0.2 --max-stock 90")
                        .err())
                .contains("spring@1 had the goal", "The value given for holding_rate fills only empty cells");
        assertThat(store.succeed("plan --scenario spring --objective roime --max-stock 90")
                        .err())
                .doesNotContain("had the goal", "fills only");
        assertThat(store.pipe(CATALOG, "plan - --unit-cost 5 --max-stock 90").err())
                .startsWith("The value given for unit_cost fills only empty cells");
        assertThat(store.succeed("solve --scenario spring --sku tea --period month")
                        .err())
                .contains("converts none");
    }

    @Test
    void savesNothingIfItsOutputCannotBeWritten() {
        Run save = store.pipe(
                CATALOG,
                "scenario save spring - -o",
                folder.resolve("no/such.csv").toString());

        assertThat(save.status()).isEqualTo(3);
        assertThat(store.run("scenario show spring").status()).isEqualTo(2);
    }
}
