package dev.roime.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.bootstrap.LocalServer;
import dev.roime.bootstrap.Run;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedAdviceTest {
    private static final String ADVISE = "advise ../examples/sales.csv --order-cost 20";

    @TempDir
    Path folder;

    private Store store;

    @BeforeEach
    void chooseStore() {
        store = Store.in(folder, "store.db");
    }

    @Test
    void adviceIsRecalledAsItWasGiven() {
        JsonNode given = store.succeed(ADVISE + " --save spring --note first --format json")
                .json();
        JsonNode recalled = store.succeed("scenario show spring --format json").json();

        given.properties()
                .forEach(key ->
                        assertThat(recalled.get(key.getKey())).as(key.getKey()).isEqualTo(key.getValue()));
        assertThat(recalled.get("note").asText()).isEqualTo("first");
        assertThat(store.succeed("scenario show spring --format csv").out())
                .isEqualTo(Run.of(ADVISE + " --format csv").out());
        assertThat(store.succeed("scenario show spring").out()).contains("most likely", "--max-price-change");
        assertThat(store.history("spring", "kind")).containsExactly("advice");
    }

    @Test
    void itsJsonIsSavedAsItIsUnderItsOwnGoal() {
        Run given = Run.of(ADVISE + " --budget 900/week --format json");

        assertThat(store.pipe(given.out(), "scenario save lean -").status()).isZero();

        assertThat(store.history("lean", "goal")).containsExactly("budget 900/week");
        assertThat(store.succeed("scenario show lean --format json").json().get("results"))
                .isEqualTo(given.json().get("results"));
        assertThat(store.pipe(given.out(), "scenario save lean - --objective roime")
                        .err())
                .contains("the advice is for hurdle");
        assertThat(store.pipe(given.out(), "scenario save lean - --pack-size 6").err())
                .contains("saved as it is");
    }

    @Test
    void aDiffHasTheSettingsTheActionsAndTheIntervals() {
        JsonNode first = store.succeed(ADVISE + " --save a --format json").json();
        store.succeed(ADVISE + " --save a --max-price-change 0%");
        store.succeed("scenario save a --scenario a@1 --objective profit");

        JsonNode diff = store.succeed("scenario diff a@1 a@2 --format json").json();

        assertThat(diff.get("settings").toString())
                .isEqualTo("[{\"option\":\"max_price_change\",\"before\":\"10%\",\"after\":\"0%\"}]");
        assertThat(diff.at("/before/gain")).isEqualTo(first.get("gain"));
        assertThat(diff.findValuesAsText("action_after")).containsOnly("keep");
        assertThat(diff.findValues("price_gain_low_before"))
                .isNotEmpty()
                .isSubsetOf(first.findValues("price_gain_low"));
        assertThat(store.succeed("scenario diff a@1 a@3").out())
                .contains("a@1 gains")
                .doesNotContain("a@3 gains");
    }

    @Test
    void itMovesToPostgresqlAndThroughAServerUnchanged() throws IOException {
        store.succeed(ADVISE + " --save a");
        store.succeed(ADVISE + " --save a --hurdle 50% --lead-time 7days");
        String export = store.export();

        try (EmbeddedPostgres database = EmbeddedPostgres.start();
                LocalServer server = new LocalServer(folder.resolve("server.db"))) {
            Store postgres = new Store(database.getJdbcUrl("postgres", "postgres"));
            postgres.pipe(export, "scenario import -");
            assertThat(postgres.pipe(export, "scenario import - --format csv").out())
                    .doesNotContain("added");
            assertThat(postgres.export()).isEqualTo(export);

            Map<String, String> remote = Map.of("ROIME_SERVER", server.url());
            Run.of(remote, export, "scenario", "import", "-");
            assertThat(Run.of(remote, "", "scenario", "export").out()).isEqualTo(export);

            String note = "é".repeat(10_000);
            assertThat(Run.of(remote, "", Run.arguments(ADVISE + " --save b --note", note))
                            .err())
                    .contains("Saved b@1");
            ObjectNode saved = (ObjectNode) Run.of(remote, "", Run.arguments("scenario show b --format json"))
                    .json();
            assertThat(saved.get("note").asText()).isEqualTo(note);
            assertThat(saved.retain("results", "gain", "settings"))
                    .isEqualTo(((ObjectNode) store.succeed("scenario show a@1 --format json")
                                    .json())
                            .retain("results", "gain", "settings"));
        }
    }

    @Test
    void anExportOfItHeedsTheStoredAction() throws IOException {
        ObjectNode advice = (ObjectNode) Run.of(ADVISE + " --format json").json();
        ((ObjectNode) advice.at("/results/0")).put("action", "stop");
        store.pipe(advice.toString(), "scenario save a -");

        store.succeed(
                "export --scenario a --to plain -o", folder.resolve("changes").toString());

        assertThat(Files.readString(folder.resolve("changes/reorder-rules.csv")))
                .doesNotContain(advice.at("/results/0/sku").asText())
                .contains(advice.at("/results/1/sku").asText());
    }
}
